import { compareText } from '../common/compare-text';
import type { OrderColour } from '../common/dye';
import type { PatternLabel } from './activity';
import { canonicalJson } from './checksum';

/** What was ordered. Its pieces are the log's rows with its number and pattern, so the two cannot disagree. */
export interface OrderTerms {
  number: string;
  pattern: PatternLabel;
  quantity: number | null;
  /** Undefined until a piece passes, which then sets it. */
  colour?: OrderColour | 'any';
}

/** One device's work on an order. No other tablet changes it, but the office may close its own copy. */
export interface OrderRecord extends OrderTerms {
  id: string;
  deviceTag: string;
  /** When it was first opened. */
  at: number;
  closedAt: number | null;
  revision: number;
}

/** Of two copies the higher revision wins. Their text settles a tie, so that it cannot matter which came first. */
export function isLaterOrder(theirs: OrderRecord, ours?: OrderRecord): boolean {
  if (!ours) return true;
  return (theirs.revision - ours.revision || compareText(canonicalJson(theirs), canonicalJson(ours))) > 0;
}
