import { hasApprovedGrain } from '../matching/approved-piece';
import type { Outcome } from '../matching/types';
import type { ScanMode } from '../pack/activity';
import { judgeColour } from '../pack/orders';
import type { NamedCandidate, Ordered, Scan, Seen } from './types';

export interface Occasion {
  id: string;
  mode: ScanMode;
  order: Ordered | null;
  /** Of its grain to that of the order's approved piece. Null if there is none. */
  likeness: number | null;
}

/** The ordered pattern comes first, which is how every reader of a row knows what a match names. */
function matchOf(
  { outcome, candidates }: Seen,
  { patternId, pattern }: Ordered,
): Outcome & Pick<Seen, 'candidates'> {
  const unranked: NamedCandidate = { patternId, code: pattern.code, name: '', referenceId: '', score: 0 };
  const ordered = candidates.find((candidate) => candidate.patternId === patternId) ?? unranked;
  const others = candidates.filter((candidate) => candidate !== ordered);
  return {
    ...outcome,
    verdict: 'match',
    confidence: 'medium',
    contenders: 0,
    candidates: [ordered, ...others],
  };
}

/** A piece's answer, from its own evidence and the order with its approved piece. */
export function judge(seen: Seen, { id, mode, order, likeness }: Occasion): Scan {
  const isLike =
    order !== null && !seen.twoPieces && hasApprovedGrain(likeness, seen.outcome, order.patternId);
  const byApproved = (isLike && seen.outcome.verdict !== 'match') || undefined;
  let outcome = byApproved ? matchOf(seen, order!) : { ...seen.outcome, candidates: seen.candidates };
  // A match is about one of the two, and nobody can tell which.
  if (seen.twoPieces && outcome.verdict === 'match')
    outcome = { ...outcome, verdict: 'uncertain', confidence: 'low', contenders: 1 };
  const { verdict, contenders, candidates } = outcome;
  const { colour, unapproved, checkedAgainst } = order ? judgeColour(order, seen.dye) : {};
  return {
    ...seen,
    id,
    mode,
    outcome,
    verdict,
    contenders,
    candidates,
    byApproved,
    hasApprovedGrain: isLike,
    colour,
    unapproved,
    colourSample: checkedAgainst,
    expected: order?.pattern ?? null,
    order: order?.number,
    orderId: order?.id,
  };
}
