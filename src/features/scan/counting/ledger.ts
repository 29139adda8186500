import { randomId } from '../../../pack/edits';
import { personSaid, reasonOf } from '../../../pack/grade';
import { judge } from '../../../piece/judge';
import type { Ordered, Scan, Seen } from '../../../piece/types';
import { rowIdOf } from '../../../store/records/order-records';
import type { ScanRow } from '../../../store/records/scan-rows';
import { getScan } from '../../../store/records/scans';
import { withRow } from '../follow-row';
import { inTurn, nameCandidates, writeRow } from '../record-scan';
import { likenessTo } from './approved-grain';

/** Where a piece is counted: in an order, in a station's count without one, or only in the log. */
export interface Count {
  mode: Scan['mode'];
  order: Ordered | null;
  run?: string | undefined;
}

export interface Entry {
  /** As its row has it, so that the screen can never say more than the log. */
  scan: Scan;
  /** The piece had no row in this count, or its row has a new grade or reason. */
  isNews: boolean;
}

/** An answer that is in no count. */
export async function preview(seen: Seen, { mode, order }: Count): Promise<Scan> {
  const likeness = await likenessTo(order, seen.evidence);
  return { ...judge(seen, { id: randomId(), mode, order, likeness }), uncounted: 'live' };
}

/**
 * Whether a new reading of the same piece replaces what its row says. In a count, a match needs a safety
 * margin. Otherwise a stranger could pass by being laid down again and again.
 */
function isClearer(fresh: Scan, row: ScanRow, isCounted: boolean): boolean {
  if (row.verdict === 'retake') return fresh.verdict !== 'retake';
  if (row.verdict === 'match' || fresh.verdict !== 'match' || personSaid(row) !== undefined) return false;
  return !isCounted || fresh.outcome.confidence === 'high' || fresh.hasApprovedGrain === true;
}

async function asStored(scan: Scan, row: ScanRow): Promise<Scan> {
  // A row keeps neither the nearest reference nor its scale, which the screen needs to show them.
  const candidates = await nameCandidates({
    candidates: row.candidates.map((stored) => {
      const fresh = scan.candidates.find(({ patternId }) => patternId === stored.patternId);
      return { ...stored, referenceId: fresh?.referenceId ?? '', scale: fresh?.scale };
    }),
  });
  return withRow({ ...scan, candidates, uncounted: undefined }, row);
}

/**
 * The one way into a count. A row is named by its piece and its count, so a piece cannot have two in one order.
 * Nothing here takes a row out. If storing fails, the worker is told, and the answer says so.
 */
export async function enter(seen: Seen, count: Count, pieceOf: () => Promise<string>): Promise<Entry> {
  const judged = await preview(seen, count);
  const countId = count.order?.id ?? count.run;
  const entry = await inTurn(async () => {
    const scan = { ...judged, id: rowIdOf(await pieceOf(), countId) };
    const before = await getScan(scan.id);
    if (!before || isClearer(scan, before, countId !== undefined)) await writeRow(scan, count);
    const row = (await getScan(scan.id))!;
    return { scan: await asStored(scan, row), isNews: !before || reasonOf(before) !== reasonOf(row) };
  });
  return entry ?? { scan: { ...judged, uncounted: 'unstored' }, isNews: true };
}
