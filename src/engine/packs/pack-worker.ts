import { expose } from 'comlink';
import type { OnProgress } from '../../common/progress';
import { requireAdmin } from '../../store/accounts/access';
import { exportPack, exportPart, type ExportRequest } from '../../store/packs/export';
import { abandonImport, importPack, takeRecords, type ImportRequest } from '../../store/packs/import';
import { previewImport } from '../../store/packs/preview';
import { findMismatch } from '../../store/packs/publication';
import { undoImport } from '../../store/packs/undo';
import { importUnderWay } from '../../store/state';
import { carryErrorsIntact } from '../threads/errors';
import { holdLifeline } from '../threads/lifeline';
import { refreshFollowedPack } from './follow';
import { alone } from './lock';

const REPORT_EVERY_MS = 100;

function sparingly(onProgress: OnProgress): OnProgress {
  let last = -Infinity;
  return (progress) => {
    if (performance.now() - last < REPORT_EVERY_MS && progress.done < progress.total) return;
    last = performance.now();
    onProgress(progress);
  };
}

const api = {
  holdLifeline,
  export: (request: ExportRequest, onProgress: OnProgress) =>
    alone(() => exportPack(request, sparingly(onProgress))),
  preview: (file: Blob, onProgress: OnProgress) =>
    alone(() => requireAdmin().then(() => previewImport(file, sparingly(onProgress)))),
  import: (request: ImportRequest, onProgress: OnProgress) =>
    alone(() => importPack(request, sparingly(onProgress))),
  exportPart: (part: string) => alone(() => exportPart(part)),
  takeRecords: (file: File) => alone(() => takeRecords(file)),
  findMismatch,
  undo: () => alone(undoImport),
  refresh: (base: string, insist: boolean, onProgress: OnProgress) =>
    refreshFollowedPack(base, insist, sparingly(onProgress)),
  tidy: () =>
    alone(async () => {
      const interrupted = await importUnderWay.read();
      await abandonImport();
      return interrupted;
    }),
};

export type PackApi = typeof api;

carryErrorsIntact();
expose(api);
