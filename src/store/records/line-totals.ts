import type { Grade } from '../../pack/activity';
import { codeKey, compareCodes } from '../../pack/code';
import { gradeOfRecord, NO_PIECES, overrideOf, type GradeCounts } from '../../pack/grade';
import type { OrderTerms } from '../../pack/orders';
import type { CountedPiece, PieceKind } from '../../pack/pieces';
import { addCount, type Counts } from './tally';

/** The grade is null for pieces that were undone. */
type Share = [grade: Grade | null, device: string, user: string | null, overriddenBy: string | null];

/** The sums of the pieces under one spelling of an order line, so that listing orders reads no pieces. */
export interface LineTotals extends Pick<OrderTerms, 'number' | 'pattern' | 'line' | 'colourCode'> {
  id: string;
  /** Empty for pieces that were checked before orders had a number. */
  orderKey: string;
  /** By the JSON of a `Share`. */
  shares: Counts<string>;
  /** Pieces that were undone count here too, so that it cannot matter which file came first. */
  firstAt: number;
  lastAt: number;
}

export interface Totals {
  counts: GradeCounts;
  /** How many of those pieces rest on a person's word instead of the app's, and whose. */
  overridden: number;
  overriddenBy: string[];
  /** Who counted them, where anybody was named. */
  workers: string[];
  devices: string[];
  /** Null without pieces. */
  firstAt: number | null;
  lastAt: number | null;
}

/** Undefined for a piece of no order. */
export function lineIdOf(kind: PieceKind): string | undefined {
  const { order = '', expected, line } = kind;
  if (!expected) return undefined;
  return JSON.stringify([codeKey(order), expected.patternId, expected.code, line]);
}

export function emptyTotals(id: string, { at, kind }: CountedPiece): LineTotals {
  const { order: number = '', expected, line, colourCode } = kind;
  const name = { number, orderKey: codeKey(number), pattern: expected!, line, colourCode };
  return { id, ...name, shares: new Map(), firstAt: at, lastAt: at };
}

/** Counts pieces of one kind in (1) or out again (-1). */
export function countPieces(totals: LineTotals, pieces: CountedPiece[], sign: 1 | -1): void {
  const { kind } = pieces[0]!;
  const share: Share = [gradeOfRecord(kind) ?? null, kind.device, kind.user, overrideOf(kind)?.by ?? null];
  addCount(totals.shares, JSON.stringify(share), sign * pieces.length);
  for (const { at } of pieces) {
    totals.firstAt = Math.min(totals.firstAt, at);
    totals.lastAt = Math.max(totals.lastAt, at);
  }
}

export function distinctNames(names: (string | null | undefined)[]): string[] {
  return [...new Set(names.flatMap((name) => name ?? []))].sort(compareCodes);
}

/** `carried` is what the first version had counted, in rows that have no number. */
export function sumOf(parts: LineTotals[], carried = NO_PIECES): Totals {
  const counts = { ...carried };
  let overridden = 0;
  const shares = parts.flatMap((part) =>
    [...part.shares].flatMap(([text, count]) => {
      const [grade, device, user, overriddenBy] = JSON.parse(text) as Share;
      return grade ? { grade, device, user, overriddenBy, count } : [];
    }),
  );
  for (const { grade, overriddenBy, count } of shares) {
    counts[grade] += count;
    if (overriddenBy !== null) overridden += count;
  }
  return {
    counts,
    overridden,
    overriddenBy: distinctNames(shares.map(({ overriddenBy }) => overriddenBy)),
    workers: distinctNames(shares.map(({ user }) => user)),
    devices: distinctNames(shares.map(({ device }) => device)),
    firstAt: parts.length > 0 ? Math.min(...parts.map(({ firstAt }) => firstAt)) : null,
    lastAt: parts.length > 0 ? Math.max(...parts.map(({ lastAt }) => lastAt)) : null,
  };
}
