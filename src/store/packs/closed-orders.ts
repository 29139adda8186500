// A planned order is closed in its line of the plan. One that was typed on a tablet has no such line, so its
// closing travels beside the library.
import { codeKey } from '../../pack/code';
import { randomId } from '../../pack/edits';
import type { Item } from '../../pack/schema';
import { closePlannedLines } from '../catalogue/planned-lines';
import { db } from '../database';
import { changeLibrary, type Undo } from '../library/editing';
import { namingOf, type OrderName } from '../records/order-records';
import { defineState, increment, libraryRevision } from '../state';
import { transact } from '../transaction';

export type Closing = Item<'closedOrders'>;

/** Seven weeks of 40 orders a day. No tablet is still counting into an older one. */
const KEPT = 2_000;

const closings = defineState<Closing[]>('closed-orders', []);
/** The closings that a person on this device has chosen to work past. */
const overruled = defineState<string[]>('overruled-closings', []);

export const listClosings = closings.read;
export const restoreClosings = closings.write;

/** Of two copies the higher revision wins. True if any was news. Runs inside a transaction. */
export async function mergeClosings(theirs: Closing[]): Promise<boolean> {
  const byId = new Map((await closings.read()).map((closing) => [closing.id, closing]));
  const news = theirs.filter(({ id, revision }) => revision > (byId.get(id)?.revision ?? 0));
  for (const closing of news) byId.set(closing.id, closing);
  if (news.length > 0) await closings.write([...byId.values()].slice(-KEPT));
  return news.length > 0;
}

function saveClosing(closing: Closing): Promise<void> {
  return changeLibrary(async () => {
    await mergeClosings([closing]);
    await increment(libraryRevision);
  });
}

/** For an admin. The order stops on each tablet that takes the next library. */
export async function closeOnTablets({ number, pattern, line }: OrderName): Promise<Undo> {
  if (line) return closePlannedLines([line]);
  const closing = { id: randomId(), number, pattern: { ...pattern }, isClosed: true, revision: 1 };
  await saveClosing(closing);
  return () => saveClosing({ ...closing, isClosed: false, revision: 2 });
}

/** Each names one act of closing, so that an order which is closed a second time stops again. */
async function closingsOf(order: OrderName): Promise<string[]> {
  const isNamesake = ({ number }: { number: string }): boolean => codeKey(number) === codeKey(order.number);
  const typed = (await closings.read()).filter((closing) => closing.isClosed && isNamesake(closing));
  const planned = await (
    order.line ? db.plannedLines.where('id').equals(order.line) : db.plannedLines.filter(isNamesake)
  ).toArray();
  const { keyOf } = await namingOf([order, ...typed, ...planned]);
  const isThisOrder = ({ number, pattern }: OrderName): boolean =>
    keyOf({ number, pattern }) === keyOf(order);
  // An order that was typed by hand may be any planned line with its number and pattern.
  const lines = order.line ? planned : planned.filter(isThisOrder);
  const closedLines = lines.every(({ status }) => status === 'closed') ? lines : [];
  return [
    ...typed.filter(isThisOrder).map(({ id }) => id),
    ...closedLines.map(({ id, edits }) => `${id} ${edits.status?.at(-1)}`),
  ];
}

export async function isClosedByOffice(order: OrderName): Promise<boolean> {
  const [found, passed] = await Promise.all([closingsOf(order), overruled.read()]);
  return found.some((closing) => !passed.includes(closing));
}

/** Lets this device work on the order, until the office closes it again. */
export async function overruleClosing(order: OrderName): Promise<void> {
  const found = await closingsOf(order);
  await transact([db.state], async () =>
    overruled.write([...(await overruled.read()), ...found].slice(-KEPT)),
  );
}
