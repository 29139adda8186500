import { personSaid, reasonOf } from '../../../pack/grade';
import type { Answer } from '../../../piece/types';

/** Which grain it is; whether a near colour is the same; whether another colour is right; or if it is one piece. */
export type Question = 'grain' | 'shade' | 'colour' | 'one-piece';

/** A "not sure" between patterns that nobody has settled, and that the piece's grade depends on. */
export function isGrainInDoubt(scan: Answer): boolean {
  const reason = reasonOf(scan);
  return (
    scan.verdict === 'uncertain' &&
    personSaid(scan) === undefined &&
    (reason === 'doubt' || reason === 'pattern')
  );
}

/** Only an answer with a row that counts can be decided. */
export function canBeDecided(scan: Answer): boolean {
  return !scan.uncounted && !scan.undone;
}

/** What the result asks of the worker, if anything. */
export function questionOf(scan: Answer): Question | undefined {
  const reason = reasonOf(scan);
  if (!canBeDecided(scan)) return undefined;
  if (isGrainInDoubt(scan)) return 'grain';
  if (reason === 'colour' || reason === 'shade')
    return scan.colourAccepted === undefined ? reason : undefined;
  return reason === 'two-pieces' && scan.verdict === 'uncertain' ? 'one-piece' : undefined;
}
