import type { Table } from 'dexie';
import { packHour, unpackHour, type CountedPiece, type PieceHour, type PieceKind } from '../../pack/pieces';
import { countPieces, emptyTotals, lineIdOf, type LineTotals } from './line-totals';

export interface PieceHourRow extends PieceHour {
  /** How often it was written, which shows that its day's file must be saved again. */
  writes: number;
  /** When it was last written, until a records file with it has been saved. */
  unsavedAt?: number;
}

/** They are passed in, because an upgrade has only its own transaction's tables. */
export interface PieceTables {
  pieceHours: Table<PieceHourRow, number>;
  lineTotals: Table<LineTotals, string>;
}

/** By id. Null takes the piece away. */
export type PieceChanges = Map<string, CountedPiece | null>;

async function recount(
  { lineTotals }: PieceTables,
  added: CountedPiece[],
  removed: CountedPiece[],
): Promise<void> {
  const lines = new Map<string, LineTotals>();
  for (const [pieces, sign] of [[added, 1] as const, [removed, -1] as const]) {
    const byKind = new Map<PieceKind, CountedPiece[]>();
    for (const piece of pieces) if (!byKind.get(piece.kind)?.push(piece)) byKind.set(piece.kind, [piece]);
    for (const [kind, alike] of byKind) {
      const id = lineIdOf(kind);
      if (id === undefined) continue;
      if (!lines.has(id)) lines.set(id, (await lineTotals.get(id)) ?? emptyTotals(id, alike[0]!));
      countPieces(lines.get(id)!, alike, sign);
    }
  }
  for (const totals of lines.values())
    await (totals.shares.size > 0 ? lineTotals.put(totals) : lineTotals.delete(totals.id));
}

export async function readHour(
  { pieceHours }: PieceTables,
  hour: number,
): Promise<Map<string, CountedPiece>> {
  const row = await pieceHours.get(hour);
  return new Map((row ? unpackHour(row) : []).map((piece) => [piece.id, piece]));
}

/** The one way to change pieces, so that the totals are always their sums. Runs inside a transaction. */
export async function changeHour(tables: PieceTables, hour: number, changes: PieceChanges): Promise<void> {
  if (changes.size === 0) return;
  const row = await tables.pieceHours.get(hour);
  const before = row ? unpackHour(row) : [];
  const added = [...changes.values()].filter((piece) => piece !== null);
  const after = [...before.filter(({ id }) => !changes.has(id)), ...added];
  const written = { ...packHour(hour, after), writes: (row?.writes ?? 0) + 1, unsavedAt: Date.now() };
  await (after.length > 0 ? tables.pieceHours.put(written) : tables.pieceHours.delete(hour));
  await recount(
    tables,
    added,
    before.filter(({ id }) => changes.has(id)),
  );
}
