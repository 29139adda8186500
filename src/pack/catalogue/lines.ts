import { compareText } from '../../common/compare-text';
import { codeKey, compareCodes } from '../code';
import type { ResolvedPattern } from '../resolve';
import type { PatternCatalogue, PatternColour } from './colours';
import type { LineRecord } from './records';

/** The order of the tiles: the earliest due date first, and an order's lines as its sheet had them. */
export function compareLines(a: LineRecord, b: LineRecord): number {
  return (
    compareText(a.due ?? '9999', b.due ?? '9999') ||
    compareCodes(a.number, b.number) ||
    a.position - b.position ||
    compareText(a.id, b.id)
  );
}

/** Finds a line's pattern after a rename or a merge, and by its code after it was deleted and taught again. */
export function patternFinder(
  patterns: ResolvedPattern[],
): (line: Pick<LineRecord, 'pattern'>) => ResolvedPattern | undefined {
  const byMember = new Map(
    patterns.flatMap((pattern) => pattern.members.map((id) => [id, pattern] as const)),
  );
  const byKey = new Map(patterns.map((pattern) => [pattern.key, pattern]));
  return ({ pattern }) => byMember.get(pattern.patternId) ?? byKey.get(codeKey(pattern.code));
}

/** A colour that is no longer listed keeps its code, so the line still says what was ordered. */
export function colourOfLine({ colour }: LineRecord, catalogue?: PatternCatalogue): PatternColour | null {
  if (!colour) return null;
  const listed = catalogue?.colours ?? [];
  const { colourId, code } = colour;
  return (
    listed.find(({ members }) => members.includes(colourId)) ??
    listed.find((other) => codeKey(other.code) === codeKey(code)) ?? {
      id: colourId,
      members: [colourId],
      code,
      name: '',
      swatch: null,
      fields: [],
    }
  );
}
