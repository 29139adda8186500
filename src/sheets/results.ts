// The factory's orders as they go back to it: its own columns, and then what was counted.
import type { LineCell } from '../pack/catalogue/records';
import { codeKey } from '../pack/code';
import { guessRoles } from './headings';

/** A Date is a moment, written in local time. A `day` has no time, and is the same everywhere. */
export type ResultCell = string | number | Date | { day: string } | null;

const ORDER_TERMS = ['number', 'pattern', 'colour', 'quantity'] as const;
type Term = (typeof ORDER_TERMS)[number];

export interface ResultLine {
  /** Its row in the factory's sheet. An order that was typed by hand has only its terms. */
  own: LineCell[] | Record<Term, string | number | null>;
  counted: ResultCell[];
}

function valueOf({ text, number, day }: LineCell): ResultCell {
  return number ?? (day ? { day } : text || null);
}

/** The headings, and a row for each line. Lines from sheets with different columns share those that agree. */
export function resultRows(
  lines: ResultLine[],
  headings: { terms: Record<Term, string>; counted: string[] },
): ResultCell[][] {
  const own: string[] = [];
  const [byHeading, byKey] = [new Map<string, number>(), new Map<string, number>()];

  function columnOf(heading: string): number {
    if (!byHeading.has(heading)) {
      const key = codeKey(heading);
      if (!byKey.has(key)) byKey.set(key, own.push(heading) - 1);
      byHeading.set(heading, byKey.get(key)!);
    }
    return byHeading.get(heading)!;
  }

  const rows = lines.map(({ own: cells }) => {
    const row: ResultCell[] = [];
    if (Array.isArray(cells)) for (const cell of cells) row[columnOf(cell.heading)] = valueOf(cell);
    return row;
  });
  const roles = guessRoles(own);
  for (const [index, { own: terms }] of lines.entries()) {
    if (Array.isArray(terms)) continue;
    for (const term of ORDER_TERMS) {
      const column = roles.includes(term) ? roles.indexOf(term) : columnOf(headings.terms[term]);
      rows[index]![column] = terms[term];
    }
  }
  return [
    [...own, ...headings.counted],
    ...rows.map((row, index) => [...own.map((_, column) => row[column] ?? null), ...lines[index]!.counted]),
  ];
}
