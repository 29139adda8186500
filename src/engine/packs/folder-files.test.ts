import { dumpTables, newDevice, resetDevice } from '../../store/testing/devices';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { db } from '../../store/database';
import { recordParts } from '../../store/packs/activity-period';
import { exportPart } from '../../store/packs/export';
import { takeRecords } from '../../store/packs/import';
import { madeUpScan, storeScans } from '../../store/testing/made-up-scans';
import { inFolder, writeWhole } from './folder-files';
import { findAlteredParts, saveRecordsFile } from './records-files';
import { memoryFolder } from './testing/memory-folder';

afterEach(() => vi.useRealTimers());

it('never shows an empty library.json, wherever a kill falls in the first publishing', async () => {
  const seen = [];
  const folder = memoryFolder({ beforeStep: () => seen.push(folder.files.has('library.json')) });
  await writeWhole(folder, 'library.json', new Blob(['whole']));
  expect(seen).toEqual([false, false, false]);
  expect([...folder.files.keys()]).toEqual(['library.json']);
});

it('writes in place where a file cannot be renamed', async () => {
  const folder = memoryFolder({ canMove: false });
  await writeWhole(folder, 'library.json', new Blob(['whole']));
  expect([...folder.files.keys()]).toEqual(['library.json']);
  expect(await folder.files.get('library.json').text()).toBe('whole');
});

it.each([
  ['InvalidStateError', 2, 'written'],
  ['InvalidStateError', 99, 'folder-busy'],
  ['NoModificationAllowedError', 99, 'folder-busy'],
  ['NotAllowedError', 1, 'folder-permission'],
  ['NotFoundError', 1, 'folder-unreachable'],
])('answers %s, %i times over, with %s', async (name, times, expected) => {
  vi.useFakeTimers();
  let tries = 0;
  const work = async () => (tries++ < times ? Promise.reject(new DOMException('', name)) : 'written');
  const outcome = inFolder(memoryFolder(), work).catch(({ code }) => code);
  await vi.runAllTimersAsync();
  expect(await outcome).toBe(expected);
});

it('notices a records file that a sync has set back, but not one that was copied or cleared away', async () => {
  await resetDevice();
  const folder = memoryFolder();
  for (const part of ['back', 'copied', 'gone'])
    await saveRecordsFile(folder, { device: 'Cutting', part, content: new Blob(['two pieces']) });
  const [back, copied, gone] = folder.files.keys();
  await writeWhole(folder, back, new Blob(['one']));
  await writeWhole(folder, copied, new Blob(['two pieces']));
  folder.files.delete(gone);
  expect(await findAlteredParts(folder)).toEqual(new Set(['back']));
});

it('gives the office every piece of cloned tablets, and keeps one file a day for each', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('piece', 'piece', 'restart', 'clone'), fc.nat()), {
    minLength: 6,
    maxLength: 12,
  });
  const property = fc.asyncProperty(steps, async (acts) => {
    const folder = memoryFolder();
    let [starts, pieces] = [0, 0];
    const tablets = [{ on: await newDevice('Cutting'), start: 'first' }];
    for (const [act, which] of acts) {
      const tablet = tablets[which % tablets.length];
      if (act === 'restart') tablet.start = `start${starts++}`;
      else if (act === 'clone') {
        const [rows, on] = [await tablet.on(dumpTables), await newDevice()];
        await on(() => Promise.all(db.tables.map((table) => table.bulkPut(rows[table.name]))));
        tablets.push({ on, start: `start${starts++}` });
      } else {
        pieces++;
        await tablet.on(async () => {
          await storeScans([madeUpScan()]);
          for (const part of (await recordParts()).keys())
            await saveRecordsFile(
              folder,
              { device: 'Cutting', part, content: await exportPart(part) },
              tablet.start,
            );
        });
      }
    }
    await resetDevice();
    for (const file of folder.files.values()) await takeRecords(file);
    expect(await db.scans.count()).toBe(pieces);
    const days = Math.max((await recordParts()).size, 1);
    expect(folder.files.size).toBeLessThanOrEqual(tablets.length * days);
  });
  await fc.assert(property, { seed: 5, numRuns: 25 });
}, 60_000);
