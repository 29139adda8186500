import type { ExportedFile, ExportRequest } from '../../store/packs/export';
import type { ImportRequest } from '../../store/packs/import';
import type { ImportPreview } from '../../store/packs/preview';
import type { Mismatch } from '../../store/packs/publication';
import { oneOff } from '../threads/one-off';
import type { JobOptions } from '../types';
import type { PackApi } from './pack-worker';

const run = oneOff<PackApi>(
  () => new Worker(new URL('./pack-worker.ts', import.meta.url), { type: 'module', name: 'packs' }),
);

/** Each job has a worker of its own, so it delays no scan, and cancelling ends it at once. */
export const packs = {
  export: (request: ExportRequest, options?: JobOptions): Promise<ExportedFile> =>
    run((worker, onProgress) => worker.export(request, onProgress), options),

  preview: (file: Blob, options?: JobOptions): Promise<ImportPreview> =>
    run((worker, onProgress) => worker.preview(file, onProgress), options),

  /** Call `tidy` after cancelling it. */
  import: (request: ImportRequest, options?: JobOptions): Promise<void> =>
    run((worker, onProgress) => worker.import(request, onProgress), options),

  /** For the office folder, with nobody signed in: one of `recordParts`, and a file that has appeared. */
  exportPart: (part: string): Promise<Blob> => run((worker) => worker.exportPart(part)),
  takeRecords: (file: File): Promise<void> => run((worker) => worker.takeRecords(file)),
  /** How the folder's library differs from the one that was published. */
  findMismatch: (file: File | null): Promise<Mismatch | null> => run((worker) => worker.findMismatch(file)),

  undo: (): Promise<void> => run((worker) => worker.undo()),

  /** Fetches the followed pack if it has changed. True when it brought a new edition. */
  refresh: (insist: boolean, options?: JobOptions): Promise<boolean> =>
    run((worker, onProgress) => worker.refresh(document.baseURI, insist, onProgress), options),

  /** Frees unused pictures. Gives the source of an import that was cut short, if there was one. */
  tidy: (): Promise<string | null> => run((worker) => worker.tidy()),
};
