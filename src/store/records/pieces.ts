// Every piece of an order is kept by its id, so no file counts it twice, however late or often it comes.
// What writes here runs inside a transaction, and checks no rights.

import type { Correction } from '../../pack/activity';
import { byHour, hourOf, packHour, unpackHour, type CountedPiece, type PieceHour } from '../../pack/pieces';
import { db } from '../database';
import { changeHour, readHour, type PieceChanges } from './piece-tables';
import { standingCorrections } from './scan-rows';

/** Released corrections do not say when their scan was made. Nearly all follow it at once. */
const SEARCHED_HOURS = 24;

/** A piece that is new to this device or in a later state, and what it replaces. */
export interface PieceNews {
  piece: CountedPiece;
  before: CountedPiece | undefined;
}

/** The way back from entering pieces. */
export interface PieceReversal {
  added: PieceHour[];
  replaced: PieceHour[];
}

export async function storedPieces(wanted: { id: string; at: number }[]): Promise<Map<string, CountedPiece>> {
  const found = new Map<string, CountedPiece>();
  for (const [hour, some] of byHour(wanted)) {
    const stored = await readHour(db, hour);
    for (const { id } of some) if (stored.has(id)) found.set(id, stored.get(id)!);
  }
  return found;
}

/** Of two copies of a piece, the higher revision wins. */
export async function newsAmongPieces(pieces: CountedPiece[]): Promise<PieceNews[]> {
  const stored = await storedPieces(pieces);
  const news = new Map<string, PieceNews>();
  for (const piece of pieces) {
    const before = stored.get(piece.id);
    const rival = news.get(piece.id)?.piece ?? before;
    const isNews = rival ? piece.revision > rival.revision : piece.kind.expected !== null;
    if (isNews) news.set(piece.id, { piece, before });
  }
  return [...news.values()];
}

/** Where this device has corrections of a piece, they say what stands. Otherwise the piece does. */
async function withCorrections(pieces: CountedPiece[]): Promise<CountedPiece[]> {
  const about = db.corrections.where('scanId').anyOf(pieces.map(({ id }) => id));
  const disputes = (await about.toArray()).filter(({ decision }) => !decision);
  const [disputed, standing] = [new Set(disputes.map(({ scanId }) => scanId)), standingCorrections(disputes)];
  return pieces.map((piece) => {
    if (!disputed.has(piece.id)) return piece;
    const { correction, correctedBy } = standing.get(piece.id) ?? {};
    return { ...piece, kind: { ...piece.kind, correction, correctedBy } };
  });
}

async function putPieces(pieces: CountedPiece[]): Promise<void> {
  for (const [hour, some] of byHour(await withCorrections(pieces)))
    await changeHour(db, hour, new Map(some.map((piece) => [piece.id, piece])));
}

export async function enterPieces(pieces: CountedPiece[]): Promise<void> {
  await putPieces((await newsAmongPieces(pieces)).map(({ piece }) => piece));
}

/** Grades pieces again after a change to these corrections, whether or not their rows are still in the log. */
export async function correctPieces(corrections: Correction[]): Promise<void> {
  const pieces = new Map<string, CountedPiece>();
  for (const { scanId, scanAt, at } of corrections.filter(({ decision }) => !decision)) {
    const known = scanAt ?? (await db.scans.get(scanId))?.at;
    const last = hourOf(known ?? at);
    const first = known === undefined ? last - SEARCHED_HOURS : last;
    const hours = await db.pieceHours.where('hour').between(first, last, true, true).toArray();
    const piece = hours.flatMap(unpackHour).find(({ id }) => id === scanId);
    if (piece) pieces.set(scanId, piece);
  }
  await putPieces([...pieces.values()]);
}

export async function forgetPieces(pieces: { id: string; at: number }[]): Promise<void> {
  for (const [hour, some] of byHour(pieces)) {
    const changes: PieceChanges = new Map(some.map(({ id }) => [id, null]));
    await changeHour(db, hour, changes);
  }
}

export function reversalOf(news: PieceNews[]): PieceReversal {
  const packed = (pieces: CountedPiece[]): PieceHour[] =>
    Array.from(byHour(pieces), ([hour, some]) => packHour(hour, some));
  return {
    added: packed(news.flatMap(({ piece, before }) => (before ? [] : piece))),
    replaced: packed(news.flatMap(({ before }) => before ?? [])),
  };
}

export async function reversePieces({ added, replaced }: PieceReversal): Promise<void> {
  await forgetPieces(added.flatMap(unpackHour));
  await putPieces(replaced.flatMap(unpackHour));
}

/** `time` is when the writing of the saved file began. A later date than now is from a clock that was set back. */
export async function notePiecesSaved(time: number): Promise<void> {
  await db.pieceHours
    .orderBy('unsavedAt')
    .filter(({ unsavedAt }) => unsavedAt! < time || unsavedAt! > Date.now())
    .modify((row) => void delete row.unsavedAt);
}
