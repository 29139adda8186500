import type { PatternLabel } from '../../../pack/activity';
import { codeKey } from '../../../pack/code';
import { stemOf } from '../../../pack/import/names';
import type { Row } from './create-batch';

/** How the app's answer compares with the code in the photo's name. */
export type Mark = 'right' | 'wrong' | 'unsure';

export interface Marking {
  named: PatternLabel;
  mark: Mark;
}

/** Where a code may end in a name. A number after a hyphen or a full stop belongs to the code. */
const CODE_ENDS = /[_\s(]|[-.](?!\d)|$/g;

/** The pattern whose code begins the name, as in `AB-1.jpg` and `AB-1_sand (2).jpg`. The longest code wins. */
export function patternNamedBy(fileName: string, byKey: Map<string, PatternLabel>): PatternLabel | undefined {
  const stem = stemOf(fileName);
  const beginnings = [...stem.matchAll(CODE_ENDS)].map(({ index }) => codeKey(stem.slice(0, index)));
  return beginnings.flatMap((key) => byKey.get(key) ?? []).at(-1);
}

/** The app's own answer is marked, whatever a person said of it later. Undefined if the name holds no code. */
export function markingOf({ file, scan }: Row, byKey: Map<string, PatternLabel>): Marking | undefined {
  const named = patternNamedBy(file.name, byKey);
  if (!named || !scan) return undefined;
  const { verdict, candidates } = scan.outcome;
  if (verdict === 'uncertain' || verdict === 'retake') return { named, mark: 'unsure' };
  const isRight = verdict === 'match' && candidates[0]!.patternId === named.patternId;
  return { named, mark: isRight ? 'right' : 'wrong' };
}
