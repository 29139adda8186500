import { useFreshDevice } from '../../../store/testing/fresh-device';
import { fillDisk, newFloor, orderNamed, piecesIn, sounds, Tab } from '../testing/floor';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { overrideOf, reasonOf } from '../../../pack/grade';
import { jpegOf } from '../../../pack/testing/samples';
import { saveColour, setSwatch } from '../../../store/catalogue/colours';
import { db } from '../../../store/database';
import { allowAnyColour } from '../../../store/records/approval';
import { listCorrections } from '../../../store/records/corrections';
import { changeOrder, listPieces, openOrder, undoLastPiece } from '../../../store/records/orders';
import { scanImage } from '../../../store/records/scans';
import { setWhoIsWorking } from '../../../store/signer';
import { exported, resetDevice, take } from '../../../store/testing/devices';
import { madeUpScan, storeScans } from '../../../store/testing/made-up-scans';
import { approve, objectionToColour, readOrderedColour } from '../approval/approve';
import { saveWords } from '../record-scan';
import { THINGS } from '../testing/things';

useFreshDevice();
beforeEach(newFloor);
let tab;
afterEach(() => tab.close());

/** Counts pieces as the screen does. */
const put = (...names) => (tab.isStation ? tab.lay(...names) : tab.count(...names));
const overrides = async () => (await listPieces(orderNamed('7'))).map(overrideOf);

async function start(kind, first?) {
  tab = await Tab.open(kind);
  await tab.work('7');
  if (!first) return;
  await put(first);
  expect(await tab.approve()).toBe(true);
}

describe.each(['station', 'hand'])('%s', (kind) => {
  test('nothing passes before the approval, and a wrong dye that came first then fails', async () => {
    await start(kind);
    await put('blueA', 'a');
    expect(await piecesIn('7')).toEqual(['blueA: unapproved', 'a: unapproved']);
    expect([tab.isGreen, sounds.includes('pass')]).toEqual([false, false]);
    await tab.approve();
    expect(await piecesIn('7')).toEqual(['blueA: colour', 'a: pass']);
    expect(await overrides()).toEqual([null, null]);
    expect(await listCorrections('pending', 9)).toMatchObject([{ corrected: { code: 'A' }, decision: true }]);
  });

  test('a counted piece keeps the scale that the grey comparison needs', async () => {
    await start(kind, 'a');
    await put('secondA');
    expect(tab.screen.scan().candidates).toMatchObject([{ scale: 2 }, { scale: 2 }]);
  });

  test('approving another piece grades the colours again', async () => {
    await start(kind, 'blueA');
    await put('a', 'secondA');
    expect(await piecesIn('7')).toEqual(['blueA: pass', 'a: colour', 'secondA: colour']);
    await tab.approve();
    expect(await piecesIn('7')).toEqual(['blueA: colour', 'a: pass', 'secondA: pass']);
    expect(await overrides()).toMatchObject([null, null, { of: ['colour'] }]);
    await allowAnyColour(true);
    expect(await piecesIn('7')).toEqual(['blueA: pass', 'a: pass', 'secondA: pass']);
    await allowAnyColour(false);
    expect((await piecesIn('7'))[0]).toBe('blueA: colour');
  });

  test('the approved piece settles a doubt, but never passes a match of another pattern', async () => {
    await start(kind, 'a');
    await put('doubtfulA', 'twin', 'stranger');
    expect(await piecesIn('7')).toEqual([
      'a: pass',
      'doubtfulA: pass',
      'twin: pattern',
      'stranger: stranger',
    ]);
    const photos = await Promise.all(
      (await listPieces(orderNamed('7'))).map(({ id }) => scanImage(id, 'photo')),
    );
    expect(photos.map(Boolean)).toEqual([true, false, true, true]);
  });

  test('an override has its author, and what a wrong approval vouched for ends with it', async () => {
    await setWhoIsWorking('Ayşe');
    await start(kind, 'stranger');
    await put('secondStranger', 'blueA');
    await setWhoIsWorking('İlker');
    await saveWords(tab.screen.scan(), { colourAccepted: true });
    expect(await overrides()).toEqual([{ of: ['grain'], by: 'Ayşe' }, null, { of: ['colour'], by: 'İlker' }]);
    await put('a');
    await tab.approve();
    expect(await piecesIn('7')).toEqual([
      'stranger: stranger',
      'secondStranger: doubt',
      'blueA: pass',
      'a: pass',
    ]);
  });

  test('an approval lapses when its piece is taken out of the count', async () => {
    await start(kind, 'a');
    await undoLastPiece(orderNamed('7'));
    await tab.settle();
    await put('secondA');
    expect(await piecesIn('7')).toEqual(['secondA: unapproved']);
  });

  test('order 7, order 8, order 7 counts a hide once in each, and the lines of an order apart', async () => {
    await start(kind, 'a');
    for (const name of ['8', '7', '7/2']) {
      await tab.work(name);
      await put('a');
    }
    expect(await Promise.all(['7', '8', '7/2'].map(piecesIn))).toEqual([
      ['a: pass'],
      ['a: unapproved'],
      ['a: unapproved'],
    ]);
  });

  test('a reload counts nothing again', async () => {
    await start(kind, 'a');
    await tab.reload();
    await put('a');
    expect(await piecesIn('7')).toEqual(['a: pass']);
  });

  test('two pieces together stay unresolved, and do not become the next hide’s pass', async () => {
    await start(kind, 'secondA');
    await put('two', 'a');
    expect(await piecesIn('7')).toEqual(['secondA: pass', 'two: two-pieces', 'a: pass']);
  });

  test('a row that cannot be stored is never green, and counts once it can', async () => {
    await start(kind, 'a');
    fillDisk(true);
    sounds.length = 0;
    await put('secondA');
    expect([tab.isGreen, tab.screen.scan().uncounted, sounds.includes('pass')]).toEqual([
      false,
      'unstored',
      false,
    ]);
    fillDisk(false);
    await put('secondA');
    expect([tab.isGreen, await piecesIn('7')]).toEqual([true, ['a: pass', 'secondA: pass']]);
  });

  test('of two tabs, only the first to approve sets the order’s colour', async () => {
    await start(kind);
    await put('blueA');
    const inOtherTab = tab.screen.scan();
    await put('a');
    await tab.approve();
    expect(await approve(inOtherTab, undefined, false)).toBe(false);
    expect(await piecesIn('7')).toEqual(['blueA: colour', 'a: pass']);
  });
});

describe('at a station', () => {
  test.each([
    ['blurred', 2],
    ['blurred', 5],
    ['glaring', 2],
    ['glaring', 5],
  ])('a stack of good, %s for %i s, good has three rows', async (bad, seconds) => {
    await start('station', 'a');
    await tab.show(bad, 5 * seconds);
    await tab.lay('secondA');
    expect(await piecesIn('7')).toEqual(['a: pass', `${bad}: unread`, 'secondA: pass']);
  });

  test('a counted piece is not counted again when it is turned, or one that was laid on it is taken off', async () => {
    await start('station', 'a');
    await tab.show('a', 6, 2);
    await tab.lay('secondA', 'a');
    expect([tab.isGreen, await piecesIn('7')]).toEqual([true, ['a: pass', 'secondA: pass']]);
    expect(sounds).toEqual(['unsure', 'pass', 'pass', 'repeated']);
  });

  test('a piece that is lifted too soon is unresolved, until keypoints prove it and it is read', async () => {
    await start('station', 'a');
    await tab.show('secondA', 3);
    await tab.lay('table');
    expect([tab.screen.shows(), await piecesIn('7')]).toEqual(['missed', ['a: pass', 'secondA: unread']]);
    await tab.lay('secondA');
    expect(await piecesIn('7')).toEqual(['a: pass', 'secondA: pass']);
  });

  test('the last piece of one order does not fall into the next', async () => {
    await start('station', 'a');
    await tab.work('8');
    await tab.show('a');
    expect([tab.screen.shows(), await piecesIn('8')]).toEqual(['answered', []]);
  });
});

describe('in the hand', () => {
  test('the verdict is live, and only the button counts', async () => {
    await start('hand', 'a');
    await tab.lay('secondA');
    expect([reasonOf(tab.screen.scan()), tab.isGreen, await piecesIn('7')]).toEqual([
      null,
      false,
      ['a: pass'],
    ]);
    await tab.screen.press();
    expect([tab.isGreen, await piecesIn('7')]).toEqual([true, ['a: pass', 'secondA: pass']]);
  });

  test('after a glance at the table, a second press on the same spot says that it is counted', async () => {
    await start('hand', 'a');
    await tab.lay('table');
    await tab.show('a', 6, 1);
    await tab.screen.press();
    expect([tab.screen.scan().repeated, sounds.at(-1), await piecesIn('7')]).toEqual([
      true,
      'repeated',
      ['a: pass'],
    ]);
  });

  test('a tan stranger keeps its row when the tan table shows', async () => {
    await start('hand', 'a');
    await tab.count('stranger');
    await tab.show('table', 40);
    expect(await piecesIn('7')).toEqual(['a: pass', 'stranger: stranger']);
  });

  test('a stranger that is in view as the order opens can be counted', async () => {
    tab = await Tab.open('hand');
    await tab.lay('stranger');
    await tab.work('7');
    await tab.screen.press();
    await tab.show('stranger');
    expect(await piecesIn('7')).toEqual(['stranger: stranger']);
  });

  test('a press on what cannot be read counts nothing, then or later', async () => {
    await start('hand', 'a');
    await tab.count('glaring');
    await tab.show('glaring', 8);
    expect(tab.screen.scan()).toMatchObject({ outcome: { retakeReason: 'glare' }, uncounted: 'live' });
    await tab.lay('table');
    expect(await piecesIn('7')).toEqual(['a: pass']);
  });

  test('each file counts, and the same file once', async () => {
    await start('hand');
    await tab.file('a');
    await tab.approve();
    for (const name of ['secondA', 'a', 'blueA']) await tab.file(name);
    expect((await piecesIn('7')).sort()).toEqual(['a: pass', 'blueA: colour', 'secondA: pass']);
  });

  test('without an order, each answer is logged once, and the table only on a press', async () => {
    tab = await Tab.open('hand');
    const verdicts = async () => (await db.scans.orderBy('at').toArray()).map(({ verdict }) => verdict);
    await tab.lay('table', 'a');
    await tab.show('a', 6, 9);
    await tab.lay('table', 'secondA', 'table');
    expect([await verdicts(), tab.screen.scan().verdict]).toEqual([['match', 'match'], 'match']);
    await tab.screen.press();
    await tab.show('table');
    expect(await verdicts()).toEqual(['match', 'match', 'unknown']);
  });
});

test('an open order of a released version keeps its grades, through an approval and a records file', async () => {
  const order = orderNamed('7');
  const released = [
    [{}, 'pass'],
    [{ colour: 'same' }, 'pass'],
    [{ colour: 'other' }, 'fail'],
    [{ colour: 'near' }, 'unsure'],
    [{ colour: 'other', colourAccepted: true }, 'pass'],
    [{ verdict: 'unknown', unconfirmed: true }, 'unsure'],
    [{ verdict: 'unknown', unconfirmed: true, undone: true }, undefined],
    [{ verdict: 'uncertain', contenders: 1, twoPieces: true }, 'unsure'],
    [{ verdict: 'uncertain', contenders: 2, chosen: order.pattern }, 'pass'],
    [{ verdict: 'unknown', contenders: undefined, grade: 'pass' }, 'pass'],
  ];
  const records = released.map(([facts]) =>
    JSON.parse(
      JSON.stringify(
        madeUpScan({ mode: 'check', order: '7', expected: order.pattern, contenders: 0, ...facts }),
      ),
    ),
  );
  const grades = async () => (await db.scans.bulkGet(records.map(({ id }) => id))).map(({ grade }) => grade);
  await storeScans(records);
  await changeOrder(async () => ({
    ...order,
    colour: { colour: [40, 5, -40], table: null, scanId: records[0].id, source: 'file' },
  }));
  tab = await Tab.open('hand');
  await tab.count('a');
  expect(await tab.approve()).toBe(true);
  expect(tab.screen.counts()).toEqual({ pass: 6, fail: 1, unsure: 3 });
  expect(await grades()).toEqual(released.map(([, grade]) => grade));

  const file = await exported({ kind: 'activity', since: 0 });
  await resetDevice();
  await take(file);
  expect(await grades()).toEqual(released.map(([, grade]) => grade));
});

test('approving a piece that is unlike the ordered colour’s swatch is an override of colour', async () => {
  const colourId = await saveColour(orderNamed('7').pattern.patternId, { code: '02', name: 'Tan' });
  const [photo, dye] = [jpegOf('swatch'), THINGS.a.colour];
  await setSwatch(orderNamed('7').pattern.patternId, colourId, { photo, thumbnail: photo, dye });
  await openOrder({ ...orderNamed('7'), colourCode: '02' });
  tab = await Tab.open('hand');
  const ordered = await readOrderedColour(tab.order());
  await tab.count('a');
  expect([ordered.label, objectionToColour(tab.screen.scan(), tab.order(), ordered)]).toEqual([
    '02 Tan',
    undefined,
  ]);
  await tab.count('blueA');
  await setWhoIsWorking('Ayşe');
  await tab.approve();
  expect(await overrides()).toEqual([null, { of: ['colour'], by: 'Ayşe' }]);
});
