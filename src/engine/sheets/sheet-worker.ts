// Serves one file, and keeps its cells and its last preview, so that importing repeats none of that work.
import { expose } from 'comlink';
import type { Grid } from '../../sheets/grid';
import type { Layout } from '../../sheets/layout';
import { readSheetFile } from '../../sheets/read';
import { importSheet, previewSheet, type SheetPlan, type SheetRequest } from '../../store/catalogue/sheets';
import { alone } from '../packs/lock';
import { carryErrorsIntact } from '../threads/errors';
import { holdLifeline } from '../threads/lifeline';

export interface Reading {
  /** One for each grid of the file; null leaves that grid out. */
  layouts: (Layout | null)[];
  closeOthers: boolean;
}

let [source, grids] = ['', [] as Grid[]];
let previewed: { reading: string; plan: SheetPlan } | undefined;

function requestOf({ layouts, closeOthers }: Reading): SheetRequest {
  const tables = layouts.flatMap((layout, index) => (layout ? { grid: grids[index]!, layout } : []));
  return { source, tables, closeOthers };
}

const api = {
  holdLifeline,
  async read(file: File, encoding?: string) {
    const read = await readSheetFile(file, encoding);
    [source, grids, previewed] = [file.name, read.grids, undefined];
    return read;
  },
  preview: (reading: Reading) =>
    alone(async () => {
      previewed = { reading: JSON.stringify(reading), plan: await previewSheet(requestOf(reading)) };
      return previewed.plan.report;
    }),
  import: (reading: Reading) =>
    alone(() =>
      importSheet(
        requestOf(reading),
        previewed?.reading === JSON.stringify(reading) ? previewed.plan : undefined,
      ),
    ),
};

export type SheetApi = typeof api;

carryErrorsIntact();
expose(api);
