// What is kept for good of each piece of an order, after its row has left the log: the facts that grade it.

import { HOUR_MS } from '../common/time';
import type { ScanRecord } from './activity';
import { possiblePatterns, type Facts } from './grade';
import type { Item } from './schema';

/** The pieces of one hour. A piece's time never changes, so every device files it under the same hour. */
export type PieceHour = Item<'pieces'>;

/** All that grades a piece and says who counted it. Most pieces share theirs with many others. */
export type PieceKind = PieceHour['kinds'][number];

export interface CountedPiece {
  /** That of its row. */
  id: string;
  at: number;
  revision: number;
  kind: PieceKind;
}

export const hourOf = (time: number): number => Math.floor(time / HOUR_MS);

/** Null for a scan that was checked against no order and never changed. A changed one may have left an order. */
export function pieceOf(record: ScanRecord & Facts): CountedPiece | null {
  if (!record.expected && !record.revision) return null;
  const possible = possiblePatterns({ ...record, chosen: undefined, correction: undefined });
  const kind: PieceKind = {
    device: record.device,
    user: record.user,
    mode: record.mode,
    verdict: record.verdict,
    candidates: possible.map(({ patternId, code }) => ({ patternId, code, score: 0 })),
    contenders: record.contenders,
    expected: record.expected,
    order: record.order,
    line: record.line,
    colourCode: record.colourCode,
    alarm: record.alarm,
    grade: record.grade,
    colour: record.colour,
    twoPieces: record.twoPieces,
    unconfirmed: record.unconfirmed,
    unapproved: record.unapproved,
    byApproved: record.byApproved,
    chosen: record.chosen,
    colourAccepted: record.colourAccepted,
    decidedBy: record.decidedBy,
    undone: record.undone,
    correction: record.correction,
    correctedBy: record.correctedBy,
  };
  return { id: record.id, at: record.at, revision: record.revision ?? 0, kind };
}

export function piecesIn(records: ScanRecord[]): CountedPiece[] {
  return records.flatMap((record) => pieceOf(record) ?? []);
}

export function byHour<Timed extends { at: number }>(items: Timed[]): Map<number, Timed[]> {
  const hours = new Map<number, Timed[]>();
  for (const item of items) if (!hours.get(hourOf(item.at))?.push(item)) hours.set(hourOf(item.at), [item]);
  return hours;
}

/** `pieces` are all of this hour. Each kind is written once, without its undefined keys. */
export function packHour(hour: number, pieces: CountedPiece[]): PieceHour {
  const places = new Map<string, number>();
  const placeOfKind = new Map<PieceKind, number>();
  for (const kind of new Set(pieces.map((piece) => piece.kind))) {
    const text = JSON.stringify(kind);
    if (!places.has(text)) places.set(text, places.size);
    placeOfKind.set(kind, places.get(text)!);
  }
  return {
    hour,
    kinds: [...places.keys()].map((text) => JSON.parse(text) as PieceKind),
    pieces: pieces.map(({ id, at, revision, kind }) => [
      id,
      at - hour * HOUR_MS,
      revision,
      placeOfKind.get(kind)!,
    ]),
  };
}

export function unpackHour({ hour, kinds, pieces }: PieceHour): CountedPiece[] {
  return pieces.map(([id, offset, revision, place]) => ({
    id,
    at: hour * HOUR_MS + offset,
    revision,
    kind: kinds[place]!,
  }));
}
