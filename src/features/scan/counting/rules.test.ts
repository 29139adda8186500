import { passTime, useFreshDevice } from '../../../store/testing/fresh-device';
import { fillDisk, newFloor, orderNamed, piecesIn, Tab } from '../testing/floor';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { gradeOf } from '../../../pack/grade';
import { GRADES } from '../../../pack/vocabulary';
import { listOrders } from '../../../store/records/order-lines';
import { listPieces } from '../../../store/records/orders';
import { getScan, scanImage } from '../../../store/records/scans';
import { exported, resetDevice, take } from '../../../store/testing/devices';
import { DAY_MS } from '../../../store/testing/made-up-scans';
import { text } from '../../common/messages';
import { logAsCsv } from '../../records/log-csv';
import { nameIn } from '../testing/made-up-engine';
import { NAMES, THINGS } from '../testing/things';

useFreshDevice();

const ORDERS = ['7', '7/2', '8'];
const PIECES = NAMES.filter((name) => name !== 'hand' && name !== 'table');
/** Long enough to be read in spite of a misread frame. */
const STAY = 9;

const of = fc.constantFrom;
const lay = fc.record({
  do: of('lay'),
  name: of(...PIECES, 'a', 'secondA', 'table'),
  turn: of(0, 0, 1, 2),
  frames: of(STAY, STAY, STAY, 16, 1, 3),
  withHand: fc.boolean(),
  misread: fc.option(fc.record({ at: fc.nat(3), as: of('a', 'twin', 'stranger', 'blurred', 'hand') })),
  isDiskFull: of(...Array(9).fill(false), true),
});
const days = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: lay },
    { weight: 2, arbitrary: of({ do: 'approve' }) },
    fc.record({ do: of('order'), name: of(...ORDERS) }),
    of({ do: 'reload' }, { do: 'clock', by: DAY_MS }, { do: 'clock', by: -DAY_MS }),
  ),
  { minLength: 12, maxLength: 24 },
);

const countOf = (grades) =>
  Object.fromEntries(GRADES.map((grade) => [grade, grades.filter((one) => one === grade).length]));

/** Rule 1, from what the thing really is and what a person really approved. */
async function expectGreenIsEarned(tab, name) {
  if (!tab.isGreen) return false;
  const approvedName = nameIn(await scanImage(tab.order().approval.scanId, 'photo'));
  const [thing, approved] = [THINGS[name], THINGS[approvedName]];
  const isOrdered = thing.scores?.A > 0.9 || (thing.grain === approved.grain && name !== 'twin');
  const isRight = isOrdered && thing.colour === approved.colour && !thing.twoPieces;
  const row = await getScan(tab.screen.scan().id);
  expect([name, isRight || name === approvedName, row.grade]).toEqual([name, true, 'pass']);
  return true;
}

/** Returns, for each order, the pieces that must have an entry and those that may. */
async function liveThrough(day, tab) {
  const laid = Object.fromEntries(ORDERS.map((name) => [name, { must: [], may: [] }]));
  let [open, top] = ['7', 'table'];
  await tab.work(open);
  for (const act of day) {
    if (act.do === 'order') await tab.work((open = act.name));
    if (act.do === 'approve') await tab.approve();
    if (act.do === 'reload') await tab.reload();
    if (act.do === 'clock') passTime(act.by);
    if (act.do !== 'lay') continue;
    const { name, turn, frames, misread, isDiskFull } = act;
    // A station reports a piece that was lifted unread as the next one comes, so the disk fills after that.
    if (act.withHand || name === top || isDiskFull) await tab.frame('hand');
    fillDisk(isDiskFull);
    for (let at = 0; at < frames; at++) {
      const isMisread = misread?.at === at && !THINGS[name].retakeReason && name !== 'table';
      await tab.frame(name, name === 'table' ? 0 : turn, isMisread ? misread.as : name);
    }
    const isLong = frames >= STAY && name !== 'table';
    const isPressed = !tab.isStation && isLong && !THINGS[name].retakeReason;
    if (isPressed) await tab.screen.press();
    // What is still unreported must not fall into the next act's order, or be lost to its reload.
    const isPending = tab.isStation && tab.screen.shows() !== 'piece';
    if (isPending) await tab.frame('hand');
    fillDisk(false);
    top = isPending ? 'hand' : name;
    if (tab.isStation ? name !== 'table' : isPressed)
      laid[open][isLong && !isDiskFull ? 'must' : 'may'].push(name);
  }
  return laid;
}

/** Rule 2. */
async function expectEntries(order, { must, may }) {
  const rows = (await piecesIn(order)).map((piece) => piece.split(': '));
  const times = (names, name) => names.filter((each) => each === name).length;
  for (const name of NAMES) {
    const own = rows.filter(([each]) => each === name);
    const isProvable = name !== 'blurred';
    expect(own.length, name).toBeGreaterThanOrEqual(
      isProvable ? Math.min(1, times(must, name)) : times(must, name),
    );
    expect(own.length, name).toBeLessThanOrEqual(times([...must, ...may], name));
    expect(own.filter(([, reason]) => reason !== 'unread' || name === 'glaring').length, name).toBeLessThan(
      2,
    );
  }
  return rows.length;
}

/** Rule 3. */
async function expectSameNumbers(tab) {
  const onScreen = {};
  for (const name of ORDERS) {
    await tab.work(name);
    onScreen[name] = tab.screen.counts();
    const rows = await listPieces(orderNamed(name));
    // A released office drops the keys that it does not know, and derives the grade from the rest.
    const released = rows.map(({ unapproved: _new, byApproved: _newToo, ...row }) => gradeOf(row));
    expect(countOf(released)).toEqual(onScreen[name]);
    const csv = Papa.parse(await (await logAsCsv([rows])).text(), {
      header: true,
      skipEmptyLines: true,
    }).data;
    const inCsv = csv.map((line) => GRADES.find((grade) => text().grade[grade] === line['Pass or fail']));
    expect([countOf(rows.map(({ grade }) => grade)), countOf(inCsv)]).toEqual([
      onScreen[name],
      onScreen[name],
    ]);
  }
  await tab.work(null);
  tab.close();
  const file = await exported({ kind: 'activity', since: 0 });
  await resetDevice('Office');
  await take(file);
  const lines = await listOrders();
  for (const name of ORDERS) {
    const { number, line } = orderNamed(name);
    const atOffice = lines.find((each) => each.number === number && (each.line ?? undefined) === line);
    expect(atOffice?.counts ?? countOf([])).toEqual(onScreen[name]);
  }
}

test.each(['station', 'hand'])(
  'the three rules hold through random days: %s',
  async (kind) => {
    const met = { greenFrames: 0, entries: 0 };
    const property = fc.asyncProperty(days, async (day) => {
      await newFloor();
      const tab = await Tab.open(kind);
      tab.onFrame = async (name) => void (met.greenFrames += Number(await expectGreenIsEarned(tab, name)));
      try {
        const laid = await liveThrough(day, tab);
        for (const order of ORDERS) met.entries += await expectEntries(order, laid[order]);
        await expectSameNumbers(tab);
      } finally {
        tab.close();
      }
    });
    await fc.assert(property, { seed: 31, numRuns: 15, endOnFailure: true });
    expect(met.greenFrames).toBeGreaterThan(5);
    expect(met.entries).toBeGreaterThan(40);
  },
  300_000,
);
