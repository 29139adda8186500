import { compareText } from '../common/compare-text';
import { canonicalJson } from './checksum';
import type { Item } from './schema';

/** One device's work on an order. No other tablet changes it, but the office may close its own copy. */
export type OrderRecord = Item<'orders'>;

/** What was ordered. Its pieces are the log's rows with its number and pattern, so the two cannot disagree. */
export type OrderTerms = Pick<OrderRecord, 'number' | 'pattern' | 'quantity' | 'colour'>;

/** Of two copies the higher revision wins. Their text settles a tie, so that it cannot matter which came first. */
export function isLaterOrder(theirs: OrderRecord, ours?: OrderRecord): boolean {
  if (!ours) return true;
  return (theirs.revision - ours.revision || compareText(canonicalJson(theirs), canonicalJson(ours))) > 0;
}
