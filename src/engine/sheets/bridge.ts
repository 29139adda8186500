import type { SheetFile } from '../../sheets/grid';
import type { SheetReport } from '../../sheets/report';
import { connect } from '../threads/connection';
import { abortError } from '../threads/queue';
import type { Reading, SheetApi } from './sheet-worker';

export type { Reading };

export interface SheetWorker {
  /** `encoding` serves a CSV file that is not Unicode. */
  read(file: File, encoding?: string): Promise<SheetFile>;
  preview(reading: Reading): Promise<SheetReport>;
  import(reading: Reading): Promise<SheetReport>;
  /** Cancels all but an import that has begun. */
  close(): void;
}

const unhurried = (): number => Infinity;

/** A worker for one file, so that a long sheet never holds up the page. */
export function startSheetWorker(): SheetWorker {
  const connection = connect<SheetApi>(
    new Worker(new URL('./sheet-worker.ts', import.meta.url), { type: 'module', name: 'sheets' }),
  );
  let importing: Promise<unknown> = Promise.resolve();
  return {
    read: (file, encoding) => connection.call((worker) => worker.read(file, encoding), unhurried),
    preview: (reading) => connection.call((worker) => worker.preview(reading), unhurried),
    import: (reading) => (importing = connection.call((worker) => worker.import(reading), unhurried)),
    close: () => void Promise.allSettled([importing]).then(() => connection.close(abortError())),
  };
}
