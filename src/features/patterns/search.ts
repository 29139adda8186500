import { codeKey } from '../../pack/code';

export interface Searchable {
  code: string;
  name: string;
  notes: string;
}

/** Without case, spacing, punctuation and accents, so that `si01` finds `Ş-İ01` from any keyboard. */
function fold(text: string): string {
  return codeKey(text)
    .normalize('NFD')
    .replace(/[\p{M}\p{P}]/gu, '');
}

// Folding thousands of patterns again for every letter typed would be felt on a tablet.
const folded = new WeakMap<Searchable, Searchable>();

function foldedOf(pattern: Searchable): Searchable {
  const known = folded.get(pattern);
  if (known) return known;
  const fields = { code: fold(pattern.code), name: fold(pattern.name), notes: fold(pattern.notes) };
  folded.set(pattern, fields);
  return fields;
}

/** The patterns that fit: the code as typed, then fits in the code, the name and the notes. */
export function searchPatterns<Pattern extends Searchable>(patterns: Pattern[], query: string): Pattern[] {
  if (query.trim() === '') return patterns;
  const [typed, whole, words] = [codeKey(query), fold(query), query.split(/\s+/).map(fold)];
  if (whole === '') return patterns.filter(({ code }) => codeKey(code).includes(typed));
  const rankOf = (pattern: Pattern): number => {
    const { code, name, notes } = foldedOf(pattern);
    if (code === whole) return codeKey(pattern.code) === typed ? 0 : 1;
    if (code.includes(whole)) return code.startsWith(whole) ? 2 : 3;
    if (words.every((word) => code.includes(word) || name.includes(word))) return 4;
    return words.every((word) => [code, name, notes].some((field) => field.includes(word))) ? 5 : Infinity;
  };
  return patterns
    .map((pattern) => ({ pattern, rank: rankOf(pattern) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ pattern }) => pattern);
}
