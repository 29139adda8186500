import type { PatternLabel } from '../../pack/activity';
import { codeKey } from '../../pack/code';
import { randomId } from '../../pack/edits';
import type { OrderRecord, OrderTerms } from '../../pack/orders';
import { db } from '../database';
import { deviceTag } from '../device';

export type OrderName = Pick<OrderTerms, 'number' | 'pattern'>;

interface Naming {
  /** The pattern as it is called today, if this library has it. */
  today(pattern: PatternLabel): PatternLabel;
  /** Equal for one order, through merges and new codes, and where two devices each taught its pattern. */
  keyOf(order: OrderName): string;
}

export async function namingOf(orders: Pick<OrderName, 'pattern'>[]): Promise<Naming> {
  const ids = [...new Set(orders.map(({ pattern }) => pattern.patternId))];
  const found = await Promise.all(ids.map((id) => db.patterns.where('members').equals(id).first()));
  const known = new Map(ids.map((id, index) => [id, found[index]]));
  const today = (label: PatternLabel): PatternLabel => {
    const pattern = known.get(label.patternId);
    return pattern ? { patternId: pattern.id, code: pattern.code } : label;
  };
  return { today, keyOf: ({ number, pattern }) => `${codeKey(number)} ${codeKey(today(pattern).code)}` };
}

/** This device's records of an order: more than one if it had the number for two patterns that were merged. */
export async function ownRecords(order: OrderName): Promise<OrderRecord[]> {
  const key = codeKey(order.number);
  const own = db.orders.where('deviceTag').equals(await deviceTag());
  const numbered = await own.filter(({ number }) => codeKey(number) === key).toArray();
  const { keyOf } = await namingOf([order, ...numbered]);
  return numbered.filter((record) => keyOf(record) === keyOf(order));
}

/** Runs inside a transaction. */
export async function noteOrder(order: OrderTerms, closedAt: number | null): Promise<void> {
  const { number, pattern, quantity, colour } = order;
  const terms = {
    number,
    pattern,
    quantity,
    ...(colour && { colour }),
    closedAt,
    deviceTag: await deviceTag(),
  };
  const earlier = await ownRecords(order);
  const records = earlier.length > 0 ? earlier : [{ id: randomId(), at: Date.now(), revision: 0 }];
  await db.orders.bulkPut(
    records.map(({ id, at, revision }) => ({ ...terms, id, at, revision: revision + 1 })),
  );
}
