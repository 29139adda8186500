import { createSignal, onCleanup } from 'solid-js';
import { engine } from '../../../engine/bridge';
import { formatNumber } from '../../../i18n/format';
import { randomId } from '../../../pack/edits';
import { answerOf } from '../../../piece/answer';
import { scanOf } from '../../../piece/answering';
import type { Said, Scan } from '../../../piece/types';
import { showToast } from '../../../ui/toast';
import { createAction } from '../../common/create-action';
import { saveScan, seenInFile } from '../record-scan';
import { text } from './messages';

const MOST_PHOTOS = 2_000;

/** A row keeps the file and a thumbnail. The large photo is made when it is opened. */
export interface Row {
  file: File;
  scan?: Scan;
  problem?: unknown;
}

export interface Batch {
  files: () => File[];
  /** One for each file that has had its turn, in the order given. */
  rows: () => Row[];
  running: () => boolean;
  add: (files: File[]) => void;
  /** Takes in what a person has said of a scan. */
  revise: (scan: Scan, words: Said) => void;
  resume: () => void;
  stop: () => void;
}

/** Undefined if it was stopped. */
async function scanRow(file: File, signal: AbortSignal): Promise<Row | undefined> {
  try {
    const result = await engine.scan(file, { signal });
    const seen = await seenInFile({ ...result, photo: file, thumbnail: await engine.thumbnailOf(result) });
    const scan = scanOf(answerOf(randomId(), 'batch', seen, null), seen, []);
    await saveScan(scan);
    return { file, scan };
  } catch (problem) {
    return signal.aborted ? undefined : { file, problem };
  }
}

export function createBatch(): Batch {
  const [files, setFiles] = createSignal<File[]>([]);
  const [rows, setRows] = createSignal<Row[]>([]);
  let stopper = new AbortController();
  const stop = (): void => stopper.abort();
  onCleanup(stop);

  const work = createAction(async () => {
    const { signal } = (stopper = new AbortController());
    while (!signal.aborted && rows().length < files().length) {
      const row = await scanRow(files()[rows().length]!, signal);
      if (row) setRows((done) => [...done, row]);
    }
  });
  const resume = (): void => {
    if (!work.pending()) void work.run();
  };
  const add = (more: File[]): void => {
    if (files().length + more.length > MOST_PHOTOS)
      return showToast(text().tooMany(formatNumber(MOST_PHOTOS)), { failed: true });
    setFiles((earlier) => [...earlier, ...more]);
    resume();
  };
  const revise = (scan: Scan, words: Said): void =>
    void setRows((done) =>
      done.map((row) => (row.scan?.id === scan.id ? { ...row, scan: { ...scan, ...words } } : row)),
    );
  return { files, rows, running: work.pending, add, revise, resume, stop };
}
