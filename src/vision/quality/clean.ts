import type { Mask } from '../../common/mask';
import { findBands, withoutBands } from './bands';
import { GRID_CELLS, greyGrid } from '../pixels/detail';
import { findMarks } from './marks';
import { patchOver } from './patch-over';
import type { Plane, Raster } from '../pixels/raster';

/** Where a picture came from. Only a file can carry a watermark, so a camera's picture is not searched for one. */
export type PictureSource = 'file' | 'camera';

interface Cleaned {
  cleaned: Raster;
  /** Its `greyGrid`, where that was made anyway. */
  grid?: Plane;
  /** Whether a watermark or stamp was patched over. */
  marked: boolean;
  bandsRemain: boolean;
}

interface Survey {
  grid: Plane;
  marks: Float32Array | null;
}

/** The part of `clean` that need not wait for the segmenter. */
export function survey(raster: Raster, source: PictureSource): Survey {
  const grid = greyGrid(raster, GRID_CELLS);
  return { grid, marks: source === 'file' ? findMarks(grid) : null };
}

/** Takes out a lamp's bands and a file's thin marks. A picture that has neither is given back itself. */
export function clean(
  raster: Raster,
  mask: Mask,
  source: PictureSource = 'file',
  first = survey(raster, source),
): Cleaned {
  const bands = findBands(first.grid, mask);
  const evened = bands ? withoutBands(raster, mask, bands) : raster;
  const { grid, marks } = bands ? survey(evened, source) : first;
  const bandsRemain = bands?.hopeless ?? false;
  return marks
    ? { cleaned: patchOver(evened, grid, marks), marked: true, bandsRemain }
    : { cleaned: evened, grid, marked: false, bandsRemain };
}
