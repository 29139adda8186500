import { compareText } from '../common/compare-text';
import { OTHER_DYE } from '../matching/colour';
import { compareDyes, dyeDifference } from '../matching/dye';
import type { ScanRecord, SeenDye } from './activity';
import { canonicalJson } from './checksum';
import type { Item } from './schema';

/** One device's work on an order. No other tablet changes it, but the office may close its own copy. */
export type OrderRecord = Item<'orders'>;

/** What was ordered. Its pieces are the log's rows with its number, pattern and line, so the two cannot disagree. */
export type OrderTerms = Pick<
  OrderRecord,
  'number' | 'pattern' | 'quantity' | 'line' | 'colourCode' | 'colour' | 'approval' | 'anyColourBy'
>;

/** A piece's colour beside the order's. Until a piece is approved, every colour is in doubt. */
export function judgeColour(
  { approval, colour: approved }: Pick<OrderTerms, 'approval' | 'colour'>,
  dye: SeenDye | null | undefined,
): Pick<ScanRecord, 'colour' | 'unapproved' | 'checkedAgainst'> {
  // Released readers know no `unapproved`. To them too, `near` is no pass.
  if (!approval) return { colour: 'near', unapproved: true };
  const checked = { unapproved: undefined, checkedAgainst: approval.scanId };
  if (typeof approved !== 'object' || !dye) return { ...checked, colour: undefined };
  const colour = compareDyes(approved, dye);
  // Two cameras can differ by more than two dyes do.
  const mayBeCamera =
    approved.source !== dye.source && dyeDifference(approved.colour, dye.colour) < OTHER_DYE;
  return { ...checked, colour: colour === 'other' && mayBeCamera ? 'near' : colour };
}

/** Of two copies the higher revision wins. Their text settles a tie, so that it cannot matter which came first. */
export function isLaterOrder(theirs: OrderRecord, ours?: OrderRecord): boolean {
  if (!ours) return true;
  return (theirs.revision - ours.revision || compareText(canonicalJson(theirs), canonicalJson(ours))) > 0;
}
