import type { PatternLabel } from '../../pack/activity';
import { codeKey } from '../../pack/code';
import { randomId } from '../../pack/edits';
import type { OrderRecord, OrderTerms } from '../../pack/orders';
import { db } from '../database';
import { deviceTag, readDeviceTag } from '../device';

/** Two lines of one planned order are counted apart, even where they have one pattern. */
export type OrderName = Pick<OrderTerms, 'number' | 'pattern' | 'line'>;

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
  const keyOf = ({ number, pattern, line }: OrderName): string =>
    `${codeKey(number)} ${codeKey(today(pattern).code)}${line ? `\n${line}` : ''}`;
  return { today, keyOf };
}

/** This device's records of an order: more than one if it had the number for two patterns that were merged. */
export async function ownRecords(order: OrderName): Promise<OrderRecord[]> {
  const key = codeKey(order.number);
  const own = db.orders.where('deviceTag').equals((await readDeviceTag()) ?? '');
  const numbered = await own.filter(({ number }) => codeKey(number) === key).toArray();
  const { keyOf } = await namingOf([order, ...numbered]);
  return numbered.filter((record) => keyOf(record) === keyOf(order));
}

/** A row is named by its piece and by this device's record of the order, so a piece cannot have two there. */
export function rowIdOf(pieceId: string, countId: string | undefined): string {
  return countId ? `${pieceId}-${countId}` : pieceId;
}

/** A record's optional keys are absent, never undefined. */
export function withoutUndefined<Item extends object>(item: Item): Item {
  return Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as Item;
}

/** An approval stands only while its piece passes: not once that is undone, corrected or gone from the log. */
export async function withStandingApproval<Terms extends OrderTerms>(order: Terms): Promise<Terms> {
  const row = order.approval && (await db.scans.get(order.approval.scanId));
  return row?.grade === 'pass' ? order : { ...order, approval: undefined };
}

/** Runs inside a transaction. */
export async function noteOrder(order: OrderTerms, closedAt: number | null): Promise<void> {
  const { number, pattern, quantity, line, colourCode, colour, approval, anyColourBy } = order;
  const terms = {
    number,
    pattern,
    quantity,
    ...withoutUndefined({ line, colourCode, colour, approval, anyColourBy }),
    closedAt,
    deviceTag: await deviceTag(),
  };
  const earlier = await ownRecords(order);
  const records = earlier.length > 0 ? earlier : [{ id: randomId(), at: Date.now(), revision: 0 }];
  await db.orders.bulkPut(
    records.map(({ id, at, revision }) => ({ ...terms, id, at, revision: revision + 1 })),
  );
}
