import type { SheetFile } from '../../sheets/grid';
import type { SheetReport } from '../../sheets/report';
import type { SheetRequest } from '../../store/catalogue/sheets';
import { oneOff } from '../threads/one-off';
import type { JobOptions } from '../types';
import type { SheetApi } from './sheet-worker';

const run = oneOff<SheetApi>(
  () => new Worker(new URL('./sheet-worker.ts', import.meta.url), { type: 'module', name: 'sheets' }),
);

/** Each job has a worker of its own, so a long sheet never holds up the page. */
export const sheets = {
  /** `encoding` serves a CSV file that is not Unicode. */
  read: (file: File, encoding?: string, options?: JobOptions): Promise<SheetFile> =>
    run((worker) => worker.read(file, encoding), options),

  preview: (request: SheetRequest, options?: JobOptions): Promise<SheetReport> =>
    run((worker) => worker.preview(request), options),

  import: (request: SheetRequest): Promise<SheetReport> => run((worker) => worker.import(request)),
};
