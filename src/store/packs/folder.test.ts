import { passTime, useFreshDevice } from '../testing/fresh-device';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jpegOf } from '../../pack/testing/samples';
import { randomId } from '../../pack/edits';
import { GRADES } from '../../pack/vocabulary';
import { db } from '../database';
import { countCorrections, decideCorrection, sendCorrection, withdrawDecision } from '../records/corrections';
import { closeOrder, countOrder, listPieces, openOrder, readOrder, undoLastPiece } from '../records/orders';
import { allowAnyColour, approvePiece } from '../records/approval';
import { ownRecords, rowIdOf } from '../records/order-records';
import { logScan } from '../records/scans';
import { closeOrderLine, listOrders } from '../records/order-lines';
import { exported, newDevice, resetDevice, shown, take, teach } from '../testing/devices';
import { DAY_MS, label, sightingOf } from '../testing/made-up-scans';
import { become } from '../testing/people';
import { recordParts } from './activity-period';
import { exportPart } from './export';
import { importLibrary, takeRecords } from './import';
import { undoableImport } from './undo';

useFreshDevice();

const ORDER = { number: 'PO-7', pattern: label('A'), quantity: 5 };
const photo = jpegOf('piece');
const dye = { colour: [40, 10, 20], table: null, source: 'file' };

async function logPiece(grade) {
  const order = await readOrder();
  return logScan({ ...sightingOf(grade, (order ?? ORDER).pattern), thumbnail: photo, order });
}

async function approveNewPiece() {
  const order = await readOrder();
  if (!order) return;
  const id = rowIdOf(randomId(), (await ownRecords(order))[0].id);
  await logScan({ ...sightingOf('pass', order.pattern), id, dye, thumbnail: photo, order });
  await approvePiece({ scanId: id, photo, replaces: order.approval?.scanId });
}

/** The files of the parts whose stamps are not among `saved`, as a tablet writes them. */
async function saveChanges(saved = new Map()) {
  const files = [];
  for (const [part, stamp] of await recordParts()) {
    if (saved.get(part) !== stamp) files.push(await exportPart(part));
    saved.set(part, stamp);
  }
  return files;
}

async function takeAll(files) {
  for (const file of files) await takeRecords(file);
}

const of = fc.constantFrom;
const action = fc.oneof(
  fc
    .record({
      number: of('PO-7', 'po-7', '8'),
      pattern: of(label('A'), { patternId: 'taught-apart', code: 'a' }, label('B')),
      quantity: of(null, 5, 9),
    })
    .map((order) => () => openOrder(order)),
  { weight: 3, arbitrary: of(...GRADES).map((grade) => () => logPiece(grade)) },
  of(
    closeOrder,
    approveNewPiece,
    () => allowAnyColour(true),
    async () => undoLastPiece((await readOrder()) ?? ORDER),
    async () => sendCorrection({ scan: await logPiece('pass'), corrected: label('C'), note: '', photo }),
  ),
);
const step = fc.tuple(of(0, 1, 2), action, of(1, 1, DAY_MS, -DAY_MS), fc.nat());

it('gives the office the tablets’ own numbers, in whatever order and however often their files come', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 20 }), async (steps) => {
    const tablets = [];
    for (const name of ['Cutting', 'Cutting', 'Sewing']) {
      tablets.push({ on: await newDevice(name), saved: new Map() });
      await tablets.at(-1).on(() => openOrder(ORDER));
    }
    const files = [];
    const save = async ({ on, saved }, arrival) =>
      files.push(...(await on(() => saveChanges(saved))).map((file) => ({ file, arrival })));
    for (const [place, act, pause, arrival] of steps) {
      passTime(pause);
      await tablets[place].on(act);
      await save(tablets[place], arrival);
    }
    const own = [];
    for (const tablet of tablets) {
      await save(tablet, 0);
      own.push(...(await tablet.on(listOrders)));
    }
    const officeAfter = async (arrived) => {
      await resetDevice();
      await takeAll(arrived.map(({ file }) => file));
      return listOrders();
    };
    const lines = await officeAfter(files);
    expect(await officeAfter([...files.toSorted((a, b) => a.arrival - b.arrival), files[0]])).toEqual(lines);
    expect(new Set(lines.map(({ key }) => key))).toEqual(new Set(own.map(({ key }) => key)));
    for (const line of lines) {
      const shares = own.filter(({ key }) => key === line.key);
      const pieces = await listPieces(line);
      expect(line.isOpen).toBe(shares.some(({ isOpen }) => isOpen));
      expect(await countOrder(line)).toEqual(line.counts);
      for (const grade of GRADES) {
        expect(line.counts[grade]).toBe(shares.reduce((sum, { counts }) => sum + counts[grade], 0));
        expect(pieces.filter((piece) => piece.grade === grade)).toHaveLength(line.counts[grade]);
      }
    }
  });
  await fc.assert(property, { seed: 25, numRuns: 12 });
}, 60_000);

it('carries quantity, colour and closing, and lends no tablet another’s colour', async () => {
  const [first, second] = [await newDevice('Cutting'), await newDevice('Sewing')];
  const colour = await first(async () => {
    await openOrder(ORDER);
    await approveNewPiece();
    await closeOrder();
    await openOrder({ ...ORDER, quantity: null });
    expect(await readOrder()).toMatchObject({ quantity: 5, colour: { source: 'file' } });
    return (await readOrder()).colour;
  });
  const send = async () => {
    const file = await first(() => exported({ kind: 'activity', since: 0 }));
    return second(async () => (await take(file), await listOrders()));
  };
  expect(await send()).toMatchObject([{ quantity: 5, colours: [colour], isOpen: true }]);
  await second(async () => {
    await openOrder({ ...ORDER, quantity: 7 });
    expect((await readOrder()).colour).toBeUndefined();
    await closeOrder();
  });
  expect(await send()).toMatchObject([{ quantity: 7, isOpen: true, closedAt: null }]);
  passTime(1000);
  await first(async () => [await logPiece('fail'), await closeOrder()]);
  expect(await send()).toMatchObject([{ isOpen: false, closedAt: Date.now(), counts: { pass: 1, fail: 1 } }]);
});

it('lets the office close an order that a tablet left open, until the tablet works on it again', async () => {
  const [tablet, office] = [await newDevice('Cutting'), await newDevice('Office')];
  const isOpenAfter = (files) => office(async () => (await takeAll(files), (await listOrders())[0].isOpen));
  const close = async () => closeOrderLine((await listOrders())[0]);
  const files = await tablet(async () => (await openOrder(ORDER), await logPiece('pass'), saveChanges()));
  expect(await isOpenAfter(files)).toBe(true);
  await office(async () => {
    await openOrder(ORDER);
    const undo = await close();
    expect(await readOrder()).toBeNull();
    await undo();
    expect(await readOrder()).toMatchObject(ORDER);
    await closeOrder();
  });
  expect(await isOpenAfter([])).toBe(true);
  await office(close);
  expect(await isOpenAfter(files)).toBe(false);
  expect(await isOpenAfter(await tablet(async () => (await allowAnyColour(true), saveChanges())))).toBe(true);
});

it('takes records with nobody signed in, but nothing of half a file or of a backup', async () => {
  const [[file], backup] = await (
    await newDevice('Cutting')
  )(async () => {
    await teach('A', 'a');
    await logPiece('pass');
    return [await saveChanges(), await exported({ kind: 'backup' })];
  });
  await resetDevice();
  await become('admin');
  await db.session.clear();
  await expect(takeRecords(file.slice(0, file.size - 40))).rejects.toMatchObject({ code: 'pack-cut-off' });
  await takeRecords(backup);
  expect([await db.scans.count(), await db.scanThumbnails.count(), await shown()]).toEqual([0, 0, {}]);
  await takeRecords(file);
  expect([await db.scans.count(), await undoableImport()]).toEqual([1, null]);
});

it('settles a tablet’s correction with the next library, and regrades its piece', async () => {
  const [tablet, office] = [await newDevice('Cutting'), await newDevice('Office')];
  const { id } = await tablet(async () => {
    await openOrder(ORDER);
    return sendCorrection({ scan: await logPiece('pass'), corrected: label('B'), note: 'private', photo });
  });
  const exchange = async (decide) => {
    const files = await tablet(saveChanges);
    const file = await office(
      async () => (await takeAll(files), await decide(), exported({ kind: 'light' })),
    );
    expect(await file.text()).not.toContain('private');
    return tablet(async () => {
      await importLibrary({ file, source: 'library.json', mode: 'merge' });
      return [await countCorrections('pending'), (await countOrder(ORDER)).pass];
    });
  };
  expect(await exchange(() => {})).toEqual([1, 0]);
  expect(await exchange(() => decideCorrection(id, 'rejected'))).toEqual([0, 1]);
  // The tablet's rejected copy comes again, and must not undo the reopening.
  await office(() => decideCorrection(id, 'pending'));
  expect(await exchange(() => {})).toEqual([1, 0]);
});

it('takes a choice that the operator withdrew out of the office’s queue', async () => {
  const [tablet, office, saved] = [await newDevice('Cutting'), await newDevice('Office'), new Map()];
  const waitingAfter = async (act) => {
    const files = await tablet(async () => (await act(), saveChanges(saved)));
    return office(async () => (await takeAll(files), countCorrections('pending')));
  };
  const scan = await tablet(() => logPiece('unsure'));
  expect(
    await waitingAfter(() =>
      sendCorrection({ scan, corrected: label('A'), note: '', photo, decision: true }),
    ),
  ).toBe(1);
  expect(await waitingAfter(() => withdrawDecision(scan.id))).toBe(0);
});
