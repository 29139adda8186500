import { createSignal, onCleanup } from 'solid-js';
import { engine } from '../../../engine/bridge';
import { formatNumber } from '../../../i18n/format';
import type { Scan } from '../../../piece/types';
import { getScan } from '../../../store/records/scans';
import { showToast } from '../../../ui/toast';
import { createAction } from '../../common/create-action';
import { canBeApproved } from '../approval/approve';
import { enterFile, seenInFile } from '../counting/files';
import { withRow } from '../follow-row';
import { readOpenOrder } from '../order/read-open-order';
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
  /** Takes in a scan whose row has changed. */
  revise: (scan: Scan) => void;
  /** The batch stops at the order's first piece, for a person to approve it. */
  firstPiece: () => Scan | undefined;
  /** Ends that question, and goes on if a piece is approved. */
  afterApproval: () => Promise<void>;
  resume: () => void;
  stop: () => void;
}

/** Undefined if it was stopped. */
async function scanRow(file: File, countsForOrder: boolean, signal: AbortSignal): Promise<Row | undefined> {
  try {
    const open = countsForOrder ? await readOpenOrder() : null;
    const order = open?.orphaned ? null : open;
    const result = await engine.scan(file, { signal });
    const pictures = { photo: file, thumbnail: await engine.thumbnailOf(result) };
    const seen = await seenInFile(file, { ...result, ...pictures }, order);
    const { scan } = await enterFile(file, seen, { mode: 'batch', order });
    return { file, scan };
  } catch (problem) {
    return signal.aborted ? undefined : { file, problem };
  }
}

async function withPresentRow(row: Row): Promise<Row> {
  const stored = row.scan && (await getScan(row.scan.id));
  return stored ? { ...row, scan: withRow(row.scan!, stored) } : row;
}

/** With `countsForOrder`, each photo is a piece of the open order, if there is one. */
export function createBatch(countsForOrder: boolean): Batch {
  const [firstPiece, setFirstPiece] = createSignal<Scan>();
  const [files, setFiles] = createSignal<File[]>([]);
  const [rows, setRows] = createSignal<Row[]>([]);
  let stopper = new AbortController();
  const stop = (): void => stopper.abort();
  onCleanup(stop);

  const work = createAction(async () => {
    const { signal } = (stopper = new AbortController());
    while (!signal.aborted && rows().length < files().length) {
      const row = await scanRow(files()[rows().length]!, countsForOrder, signal);
      if (row) setRows((done) => [...done, row]);
      if (row?.scan?.unapproved && canBeApproved(row.scan)) return setFirstPiece(row.scan);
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
  const revise = (scan: Scan): void =>
    void setRows((done) => done.map((row) => (row.scan?.id === scan.id ? { ...row, scan } : row)));
  const afterApproval = createAction(async () => {
    setFirstPiece(undefined);
    const regraded = await Promise.all(rows().map(withPresentRow));
    setRows((done) => [...regraded, ...done.slice(regraded.length)]);
    if ((await readOpenOrder())?.approval) resume();
  }).run;
  return { files, rows, running: work.pending, add, revise, firstPiece, afterApproval, resume, stop };
}
