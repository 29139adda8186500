import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';

const SAFARI = 'Mozilla/5.0 (iPad) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/604.1';
const CHROME = 'Mozilla/5.0 (Linux) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

const { transaction: begin } = IDBDatabase.prototype;

/** Of all kinds of operation, begun together on a database that is not yet open. */
async function mostInFlight(userAgent) {
  vi.resetModules();
  vi.stubGlobal('navigator', { userAgent });
  vi.stubGlobal('WorkerGlobalScope', Object);
  let [inFlight, most] = [0, 0];
  IDBDatabase.prototype.transaction = function (...given) {
    const transaction = begin.apply(this, given);
    most = Math.max(most, ++inFlight);
    for (const end of ['complete', 'abort']) transaction.addEventListener(end, () => inFlight--);
    return transaction;
  };
  const { db } = await import('./database');
  const results = await Promise.allSettled([
    db.preferences.put({ key: 'b', value: 0 }),
    db.state.put({ key: 'a', value: 1 }),
    db.state.get('a'),
    db.state.add({ key: 'a', value: 2 }),
    db.transaction(
      'rw',
      db.state,
      async () => void (await db.state.where('key').equals('a').modify({ value: 3 })),
    ),
    db.preferences.get({ key: 'b' }),
    db.state.toCollection().primaryKeys(),
    db.state.clear(),
  ]);
  expect(results.map(({ value, reason }) => reason?.name ?? value)).toEqual([
    'b',
    'a',
    { key: 'a', value: 1 },
    'ConstraintError',
    undefined,
    { key: 'b', value: 0 },
    ['a'],
    undefined,
  ]);
  db.close();
  return most;
}

test('a worker in WebKit has one transaction in flight at a time', async () => {
  expect(await mostInFlight(SAFARI)).toBe(1);
});

test('in other browsers they overlap', async () => {
  expect(await mostInFlight(CHROME)).toBeGreaterThan(1);
});
