import { onCleanup } from 'solid-js';
import { saidOf } from '../../../piece/answer';
import { MOST_LOOKS } from '../../../piece/state';
import type { Piece } from '../../../piece/types';
import { definePreference } from '../../../store/preferences';
import { getScan } from '../../../store/records/scans';
import { libraryRevision } from '../../../store/state';
import { inTurn, nameCandidates } from '../record-scan';

/** The second version kept only the id, the spot and the time. */
interface Kept extends Partial<Omit<Piece, 'spot'>>, Pick<Piece, 'spot'> {
  id: string;
  at: number;
  revision?: number;
}

const stored = definePreference<Kept | null>('last-piece', null);
/** In the hand, a swatch that is shown again this much later is a new scan. */
const KEPT_MS = 10 * 60_000;
/** Tremors add up, so the spot of a piece that stays in the hand is kept afresh this often. */
const DRIFT_MS = 15_000;

async function keepPiece(piece: Piece | null): Promise<void> {
  if (!piece?.spot) return stored.write(null);
  await stored.write({
    ...piece,
    id: piece.answer.id,
    at: Date.now(),
    revision: await libraryRevision.read(),
  });
}

/**
 * So that a reload or a change of screen neither counts the piece under the camera again, nor judges it again.
 * Call the result with each new piece, and say if it only trembled. What is held back is written on leaving.
 */
export function createKeeper(): (piece: Piece | null, trembled: boolean) => void {
  let latest: Piece | null = null;
  let kept: Piece | null = null;
  let keptAt = 0;
  function write(): void {
    const piece = (kept = latest);
    keptAt = performance.now();
    // A database that fails says so when the row is written.
    void inTurn(() => keepPiece(piece).catch(() => {}));
  }
  onCleanup(() => latest !== kept && write());
  return (piece, trembled) => {
    latest = piece;
    const isSame = trembled && piece?.answer === kept?.answer && piece?.evidence === kept?.evidence;
    if (!isSame || performance.now() - keptAt > DRIFT_MS) write();
  };
}

async function answerInLog(id: string): Promise<Piece['answer'] | undefined> {
  const row = await getScan(id);
  if (!row) return undefined;
  const candidates = await nameCandidates({
    candidates: row.candidates.map((each) => ({ ...each, referenceId: '' })),
  });
  const outcome = { contenders: 1, ...row, candidates, cutoffs: { threshold: 1, margin: 0 } };
  return { ...row, candidates, outcome, dye: null };
}

export async function readLastPiece(mounted: boolean): Promise<Piece | undefined> {
  const kept = await stored.read();
  if (!kept || (!mounted && Math.abs(Date.now() - kept.at) > KEPT_MS)) return undefined;
  const answer = kept.answer ?? (await answerInLog(kept.id));
  // What may be the bench has no row to count twice, and the station has its own idea of the table.
  if (!answer || answer.uncounted || (mounted && answer.unconfirmed && answer.chosen === undefined))
    return undefined;
  const row = await getScan(kept.id);
  // A pattern may have been taught from this very piece.
  const isCurrent = kept.revision === (await libraryRevision.read());
  return {
    answer: { ...answer, ...(row && saidOf(row)) },
    evidence: (isCurrent && kept.evidence) || [],
    spot: kept.spot,
    mostLooks: kept.mostLooks ?? MOST_LOOKS,
  };
}
