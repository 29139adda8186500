import { exported, idOf, newDevice, teach } from '../testing/devices';
import { expect, it } from 'vitest';
import { db } from '../database';
import { closeOrderLine, listOrders } from '../records/order-lines';
import { openOrder } from '../records/orders';
import { isClosedByOffice, overruleClosing } from './closed-orders';
import { importLibrary, takeRecords } from './import';
import { libraryStamp } from './publication';

const PLANNED = { colour: null, quantity: 5, due: null, ticket: '', position: 0, cells: [], status: 'open' };

it.each([
  ['typed', {}],
  ['planned', { line: 'line-1' }],
])('stops a %s order on the tablet, until the office or a person says otherwise', async (_, planned) => {
  const [office, tablet] = [await newDevice('Office'), await newDevice('Cutting')];
  const pattern = await office(
    async () => (await teach('A', 'a'), { patternId: await idOf('A'), code: 'A' }),
  );
  const order = { number: 'PO-7', pattern, quantity: 5, ...planned };
  if (order.line)
    await office(() =>
      db.plannedLines.put({ ...PLANNED, id: order.line, number: 'PO-7', pattern, edits: {} }),
    );
  const isClosedAfterPublishing = async (name = order) => {
    const file = await office(exported);
    return tablet(async () => {
      await importLibrary({ file, source: 'library.json', mode: 'merge' });
      return isClosedByOffice(name);
    });
  };
  const close = () => office(async () => closeOrderLine((await listOrders())[0]));
  expect(await isClosedAfterPublishing()).toBe(false);
  const records = await tablet(
    async () => (await openOrder(order), exported({ kind: 'activity', since: 0 })),
  );
  const stamp = await office(async () => (await takeRecords(records), libraryStamp()));

  const undo = await close();
  expect(await office(libraryStamp)).not.toBe(stamp);
  expect(await isClosedAfterPublishing()).toBe(true);
  expect(await isClosedAfterPublishing({ number: 'po-7', pattern })).toBe(true);
  expect(await isClosedAfterPublishing({ number: 'PO-8', pattern })).toBe(false);
  await tablet(() => overruleClosing(order));
  expect(await isClosedAfterPublishing()).toBe(false);

  await office(undo);
  const undoAgain = await close();
  expect(await isClosedAfterPublishing()).toBe(true);
  await office(undoAgain);
  expect(await isClosedAfterPublishing()).toBe(false);
});
