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

interface Survey {
  grid: Plane;
  marks: Float32Array | null;
}

/** The part of `clean` that need not wait for the finder. */
export function survey(raster: Raster): Survey {
  const grid = greyGrid(raster, GRID_CELLS);
  return { grid, marks: findMarks(grid) };
}

/** Takes out a lamp's bands and thin marks. A picture that has neither is given back itself. */
export function clean(raster: Raster, leather: Leather, first = survey(raster)): Cleaned {
  const bands = findBands(first.grid, leather);
  const evened = bands ? withoutBands(raster, leather, bands) : raster;
  const [{ grid, marks }, bandsRemain] = [bands ? survey(evened) : first, bands?.hopeless ?? false];
  return marks
    ? { cleaned: patchOver(evened, grid, marks), bandsRemain }
    : { cleaned: evened, grid, bandsRemain };
}
