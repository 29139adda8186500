import type { Leather } from '../common/leather';
import { findBands, withoutBands } from './bands';
import { GRID_CELLS, greyGrid } from './detail';
import { findMarks } from './marks';
import { patchOver } from './patch-over';
import type { Plane, Raster } from './raster';

interface Cleaned {
  cleaned: Raster;
  /** Its `greyGrid`, where that was made anyway. */
  grid?: Plane;
  bandsRemain: boolean;
}

/** Takes out a lamp's bands and thin marks. A picture that has neither is given back itself. */
export function clean(raster: Raster, leather: Leather): Cleaned {
  const first = greyGrid(raster, GRID_CELLS);
  const bands = findBands(first, leather);
  const evened = bands ? withoutBands(raster, leather, bands) : raster;
  const grid = bands ? greyGrid(evened, GRID_CELLS) : first;
  const [marks, bandsRemain] = [findMarks(grid), bands?.hopeless ?? false];
  return marks
    ? { cleaned: patchOver(evened, grid, marks), bandsRemain }
    : { cleaned: evened, grid, bandsRemain };
}
