// Without an order nothing is counted. The log has a row for each answer, however often it is read.

import type { Embedding } from '../../../common/embedding';
import { countCrops } from '../../../matching/evidence';
import { personSaid } from '../../../pack/grade';
import type { Scan, Seen } from '../../../piece/types';

/** A doubt is not added to for ever: each crop is another chance for luck. Set by hand, as four photos. */
const MOST_CROPS = 48;

/** The evidence of an open doubt, which another spot or file may settle. A piece of an order has only its own. */
export function doubtIn(last: Scan | undefined): Embedding[] {
  const isOpen = last?.verdict === 'uncertain' && !last.twoPieces && personSaid(last) === undefined;
  return isOpen && !last.expected && countCrops(last.evidence) < MOST_CROPS ? last.evidence : [];
}

/** Whether a reading belongs in the row of the last answer. `isUnbroken` says that nothing came between them. */
export function continues(last: Scan, seen: Seen, isUnbroken: boolean): boolean {
  const { verdict } = seen.outcome;
  if (last.uncounted || verdict === 'unknown') return false;
  if (seen.evidence[0] === doubtIn(last)[0]) return true;
  const areMatches = last.verdict === 'match' && verdict === 'match' && !seen.twoPieces;
  const isSame = areMatches && last.candidates[0]!.patternId === seen.candidates[0]!.patternId;
  return isUnbroken && isSame && last.correction === undefined;
}
