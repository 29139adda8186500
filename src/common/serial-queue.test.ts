import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSerialQueue } from './serial-queue';

test('tasks never overlap, keep their order, and outlive a failure', async () => {
  const property = fc.asyncProperty(fc.scheduler(), fc.array(fc.boolean()), async (scheduler, failures) => {
    const inTurn = createSerialQueue();
    const events = [];
    const results = failures.map((fails, at) =>
      inTurn(async () => {
        events.push(`start ${at}`);
        await scheduler.schedule(Promise.resolve());
        events.push(`end ${at}`);
        if (fails) throw at;
        return at;
      }),
    );
    expect(await scheduler.waitFor(Promise.allSettled(results))).toEqual(
      failures.map((fails, at) =>
        fails ? { status: 'rejected', reason: at } : { status: 'fulfilled', value: at },
      ),
    );
    expect(events).toEqual(failures.flatMap((_, at) => [`start ${at}`, `end ${at}`]));
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
