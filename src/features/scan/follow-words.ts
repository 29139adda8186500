import { createEffect } from 'solid-js';
import { saidOf } from '../../piece/answer';
import type { Said, Scan } from '../../piece/types';
import type { ScanRow } from '../../store/records/scan-rows';
import { getScan } from '../../store/records/scans';
import { createLive } from '../common/create-live';

/** The scan's row. A log that cannot be read must not take the answer off the screen. */
export function createRow(scan: () => Scan | undefined): () => ScanRow | undefined {
  return createLive(
    () => scan()?.id,
    async (id) => (id ? await getScan(id).catch(() => undefined) : undefined),
  );
}

/** A tap only writes to the piece's row. This brings what people have said back from there. */
export function followWords(scan: () => Scan | undefined, onSaid: (scan: Scan, words: Said) => void): void {
  const row = createRow(scan);
  createEffect(() => {
    const [shown, stored] = [scan(), row()];
    if (!shown || stored?.id !== shown.id) return;
    // What was said of its colour and count was about the other order.
    const forThisOrder = shown.uncounted === 'elsewhere' && { colourAccepted: undefined, undone: undefined };
    const words = { ...saidOf(stored), ...forThisOrder };
    if (JSON.stringify(words) !== JSON.stringify(saidOf(shown))) onSaid(shown, words);
  });
}
