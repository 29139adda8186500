import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';

test('a page that is frozen gives up the write it is in, whole, and can write again', async () => {
  const page = new EventTarget();
  // Loaded first, so that its own handling of the event stays out of this.
  await import('dexie');
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  const { db } = await import('./database');
  const writeWhileLeaving = (persisted) =>
    db.transaction('rw', db.state, async () => {
      await db.state.put({ key: 'note', value: 1 });
      page.dispatchEvent(Object.assign(new Event('pagehide'), { persisted }));
    });

  await expect(writeWhileLeaving(true)).rejects.toThrow(/abort/i);
  expect(await db.state.get('note')).toBeUndefined();
  await writeWhileLeaving(false);
  expect(await db.state.get('note')).toEqual({ key: 'note', value: 1 });
});
