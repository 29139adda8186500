import type { Embedding } from '../../../common/embedding';
import { definePreference } from '../../../store/preferences';
import type { BlockGrid } from '../../../vision/tracking/block-grid';
import type { FrameSummary } from '../following/frame-summary';

/** The empty table as the station saw it at Start. `surface` is null for a table with no grain. */
export interface LearntTable extends FrameSummary {
  surface: Embedding | null;
}

/** The same under the names that released versions stored: `view`, `hiss` and `looks`. */
interface StoredTable {
  view: (Omit<BlockGrid[number], 'noiseEnergy'> & { hiss: number })[];
  grey: FrameSummary['grey'];
  surface?: (Omit<Embedding, 'cropCounts'> & { looks?: number[] }) | null;
}

const stored = definePreference<StoredTable | null>('station-table', null);

export async function readLearntTable(): Promise<LearntTable | null> {
  const table = await stored.read();
  // The earliest versions stored too little to compare, so their table is learnt again.
  if (!table?.view[0]?.grain) return null;
  const blockGrid = table.view.map(({ hiss, ...block }) => ({ ...block, noiseEnergy: hiss }));
  if (!table.surface) return { blockGrid, grey: table.grey, surface: null };
  const { looks, ...surface } = table.surface;
  return { blockGrid, grey: table.grey, surface: { ...surface, cropCounts: looks } };
}

export function writeLearntTable(table: LearntTable | null): Promise<void> {
  if (!table) return stored.write(null);
  const view = table.blockGrid.map(({ noiseEnergy, ...block }) => ({ ...block, hiss: noiseEnergy }));
  if (!table.surface) return stored.write({ view, grey: table.grey, surface: null });
  const { cropCounts, ...surface } = table.surface;
  return stored.write({ view, grey: table.grey, surface: { ...surface, looks: cropCounts } });
}
