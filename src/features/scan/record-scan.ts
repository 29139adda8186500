import { engine } from '../../engine/bridge';
import type { ScanResult } from '../../engine/types';
import type { Outcome } from '../../matching/types';
import type { Words } from '../../pack/activity';
import { gradeOf, personSaid } from '../../pack/grade';
import { FILE } from '../../piece/answer';
import type { NamedCandidate, Scan, Seen } from '../../piece/types';
import { getPattern } from '../../store/library/patterns';
import { sendCorrection, withdrawDecision } from '../../store/records/corrections';
import { addImage, amendScan, getScan, logScan } from '../../store/records/scans';
import { reportProblem } from '../common/problems';

export function nameCandidates({ candidates }: Pick<Outcome, 'candidates'>): Promise<NamedCandidate[]> {
  return Promise.all(
    candidates.map(async (candidate) => {
      const pattern = await getPattern(candidate.patternId);
      return { ...candidate, code: pattern?.code ?? '?', name: pattern?.name ?? '' };
    }),
  );
}

export async function seenInFile({ embedding, ...result }: ScanResult): Promise<Seen> {
  const candidates = await nameCandidates(result.outcome);
  return { ...result, candidates, modelId: embedding.modelId, examination: null, source: FILE };
}

/** At a station, a piece that the app itself refuses. */
export function isAlarming(scan: Scan): boolean {
  const isSaid = personSaid(scan) !== undefined || scan.colourAccepted !== undefined;
  return scan.mode === 'station' && gradeOf(scan) === 'fail' && !isSaid;
}

async function write(scan: Scan, run?: string): Promise<void> {
  const alarm = isAlarming(scan);
  const photo = alarm ? await engine.photoOf(scan) : undefined;
  const order = scan.expected ? { number: scan.order!, pattern: scan.expected } : undefined;
  await logScan({ ...scan, dye: undefined, photo, order, run, alarm });
  // Afterwards, so that a reload at once loses no row.
  if (!scan.thumbnail) await addImage(scan.id, 'thumbnail', await engine.thumbnailOf(scan));
}

let lastWrite: Promise<unknown> = Promise.resolve();

/** Writes to the log in the order of the calls. If that fails, the worker is told. */
export function inTurn(change: () => Promise<unknown>): Promise<unknown> {
  return (lastWrite = lastWrite.then(change).catch(reportProblem));
}

/** Writes or rewrites what was seen of a piece. */
export function saveScan(scan: Scan, run?: string): Promise<unknown> {
  return inTurn(() => write(scan, run));
}

/** A chosen pattern is also offered to the admin, with the photo as a reference. */
export function saveWords(scan: Scan, words: Words): Promise<unknown> {
  return inTurn(async () => {
    if (!(await getScan(scan.id))) await write(scan);
    await amendScan(scan.id, words);
    if (!('chosen' in words)) return;
    if (!words.chosen || scan.twoPieces) return withdrawDecision(scan.id);
    const [row, photo] = await Promise.all([getScan(scan.id), engine.photoOf(scan)]);
    await sendCorrection({ scan: row!, corrected: words.chosen, note: '', photo, decision: true });
  });
}
