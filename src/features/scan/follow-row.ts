import { createEffect, on } from 'solid-js';
import type { Scan } from '../../piece/types';
import type { ScanRow } from '../../store/records/scan-rows';
import { getScan } from '../../store/records/scans';
import { createLive } from '../common/create-live';

/** What a row can come to say after its answer was shown: by a tap, a correction or another approved piece. */
const STORED = [
  'verdict',
  'contenders',
  'twoPieces',
  'byApproved',
  'colour',
  'unapproved',
  'chosen',
  'colourAccepted',
  'undone',
  'correction',
] as const;

export function withRow(scan: Scan, row: ScanRow): Scan {
  const { verdict, confidence, retakeReason, contenders = 0 } = row;
  return {
    ...scan,
    ...Object.fromEntries(STORED.map((fact) => [fact, row[fact]])),
    outcome: { ...scan.outcome, verdict, confidence, retakeReason, contenders },
    colourSample: row.checkedAgainst,
  };
}

/** The scan's row. A log that cannot be read must not take the answer off the screen. */
export function createRow(scan: () => Scan | undefined): () => ScanRow | undefined {
  return createLive(
    () => scan()?.id,
    async (id) => (id ? await getScan(id).catch(() => undefined) : undefined),
  );
}

/** A tap only writes to the piece's row. This brings the row's changes back to the screen. */
export function followRow(scan: () => Scan | undefined, onChange: (scan: Scan) => void): void {
  const row = createRow(scan);
  createEffect(
    on(row, (stored) => {
      const shown = scan();
      if (shown && stored?.id === shown.id) onChange(withRow(shown, stored));
    }),
  );
}
