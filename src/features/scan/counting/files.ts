import { sha256Hex } from '../../../common/bytes';
import { engine } from '../../../engine/bridge';
import type { ScanResult } from '../../../engine/types';
import { randomId } from '../../../pack/edits';
import type { Ordered, Seen } from '../../../piece/types';
import { nameCandidates } from '../record-scan';
import { enter, type Count, type Entry } from './ledger';

/** As long as a random id. */
const ID_LETTERS = 24;

/** A file's colour and second piece matter only to an order. */
export async function seenInFile(
  file: File,
  { embedding, ...result }: ScanResult,
  order: Ordered | null,
): Promise<Seen> {
  const isChecked = order !== null && result.outcome.verdict !== 'retake';
  const examination = isChecked ? await engine.examine(file, result.mask) : undefined;
  return {
    ...result,
    candidates: await nameCandidates(result.outcome),
    evidence: [embedding],
    dye: examination ? { ...examination.dye, source: 'file' } : null,
    twoPieces: examination?.twoPieces || undefined,
    snapshot: null,
    modelId: embedding.modelId,
  };
}

/** In an order each file is a piece, and the same bytes are the same piece. */
export function enterFile(file: File, seen: Seen, count: Count): Promise<Entry> {
  return enter(seen, count, async () =>
    count.order
      ? (await sha256Hex(new Uint8Array(await file.arrayBuffer()))).slice(0, ID_LETTERS)
      : randomId(),
  );
}
