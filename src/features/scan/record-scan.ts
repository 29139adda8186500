import { createSerialQueue } from '../../common/serial-queue';
import { engine } from '../../engine/bridge';
import type { Outcome } from '../../matching/types';
import type { Words } from '../../pack/activity';
import { gradeOf, personSaid } from '../../pack/grade';
import type { NamedCandidate, Ordered, Scan } from '../../piece/types';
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

/** At a station, a piece that the app itself refuses. */
export function isAlarming(scan: Scan): boolean {
  const isSaid = personSaid(scan) !== undefined || scan.colourAccepted !== undefined;
  return scan.mode === 'station' && gradeOf(scan) === 'fail' && !isSaid;
}

const enqueueWrite = createSerialQueue();

/** Writes to the log in the order of the calls. If that fails, the worker is told, and the result is undefined. */
export function inTurn<Result>(change: () => Promise<Result>): Promise<Result | undefined> {
  return enqueueWrite(change).catch((problem: unknown) => void reportProblem(problem));
}

/** A file's pictures take a while to make. They follow its row, so that a reload at once loses no row. */
async function addPictures(scan: Scan, keepsPhoto: boolean): Promise<void> {
  if (!scan.thumbnail) await addImage(scan.id, 'thumbnail', await engine.thumbnailOf(scan));
  if (keepsPhoto && scan.photo instanceof Blob) await addImage(scan.id, 'photo', await engine.photoOf(scan));
}

/** Writes or rewrites what was seen of a piece. Only the ledger calls it. */
export async function writeRow(
  scan: Scan,
  { order, run }: { order: Ordered | null; run?: string | undefined },
): Promise<void> {
  const photo = scan.photo instanceof Blob ? undefined : scan.photo;
  const row = await logScan({ ...scan, photo, order: order ?? undefined, run, alarm: isAlarming(scan) });
  void inTurn(() => addPictures(scan, order !== null && gradeOf(row) !== 'pass'));
}

/** A chosen pattern is also offered to the admin, with the photo as a reference. */
export function saveWords(scan: Scan, words: Words): Promise<unknown> {
  return inTurn(async () => {
    await amendScan(scan.id, words);
    if (!('chosen' in words)) return;
    if (!words.chosen || scan.twoPieces) return withdrawDecision(scan.id);
    const [row, photo] = await Promise.all([getScan(scan.id), engine.photoOf(scan)]);
    if (row) await sendCorrection({ scan: row, corrected: words.chosen, note: '', photo, decision: true });
  });
}
