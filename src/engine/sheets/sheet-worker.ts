import { expose } from 'comlink';
import { readSheetFile } from '../../sheets/read';
import { importSheet, previewSheet, type SheetRequest } from '../../store/catalogue/sheets';
import { alone } from '../packs/lock';
import { carryErrorsIntact } from '../threads/errors';
import { holdLifeline } from '../threads/lifeline';

const api = {
  holdLifeline,
  read: (file: File, encoding?: string) => readSheetFile(file, encoding),
  preview: (request: SheetRequest) => alone(() => previewSheet(request)),
  import: (request: SheetRequest) => alone(() => importSheet(request)),
};

export type SheetApi = typeof api;

carryErrorsIntact();
expose(api);
