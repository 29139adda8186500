import type { CropSource, Reader } from './crops';
import type { ModelInput, View, ViewsManifest } from './manifest';
import { centralSquare, GREY, RED_GREEN_BLUE, type Plane, type Raster } from '../pixels/raster';
import { resample } from '../pixels/resample';
import { toTensor } from '../runtime/tensor';
import { turn } from '../pixels/turn';

/** The quality check needs about this much. */
const LEAST_SIDE_TO_JUDGE = 370;

/** The short side down to which means of boxes may stand for a photo. */
function leastSideForViews({ input, views }: ViewsManifest): number {
  const side = Math.max(input.width, input.height);
  const closest = Math.max(...views.query.flat().map(({ zoom }) => zoom));
  return Math.max(1.65 * side * views.query[0]![0]!.zoom, 1.15 * side * closest, LEAST_SIDE_TO_JUDGE);
}

/** Gives a function from a view of this photo to the model's input. Views of one zoom share their scaling. */
export function viewsOf(raster: Raster, input: ModelInput): (view: View) => Float32Array {
  const { width, height } = input;
  const whole = { left: 0, top: 0, width: raster.width, height: raster.height };
  const region = input.fit === 'crop' ? centralSquare(raster) : whole;
  const mixes = input.channels === 1 ? [GREY] : RED_GREEN_BLUE;
  const scaled = new Map<string, Plane[]>();

  function scale(zoom: number, toWidth: number, toHeight: number): Plane[] {
    const key = `${zoom} ${toWidth} ${toHeight}`;
    const result =
      scaled.get(key) ?? resample(raster, region, mixes, { width: toWidth, height: toHeight, zoom });
    scaled.set(key, result);
    return result;
  }

  return ({ angle, zoom }) => {
    // An oblique view reaches beyond its own square, so it is cut from the whole photo.
    const sources =
      angle % 90 === 0
        ? scale(zoom, width, height)
        : scale(1, Math.round(width * zoom), Math.round(height * zoom));
    const turned = angle === 0 ? sources : sources.map((plane) => turn(plane, angle, width, height));
    return toTensor(
      turned.map((plane) => plane.data),
      input,
    );
  };
}

/** For a model that reads the whole square: each group of views makes one row. */
function viewCrops(raster: Raster, input: ModelInput, groups: View[][]): CropSource {
  const render = viewsOf(raster, input);
  return {
    wanted: groups.map(({ length }) => length),
    // Many exported models accept nothing else.
    together: () => 1,
    cut: (row, ordinal) => ({ picture: render(groups[row]![ordinal % groups[row]!.length]!) }),
  };
}

export function viewsReader(manifest: ViewsManifest): Reader {
  const { input, views } = manifest;
  return {
    leastSide: leastSideForViews(manifest),
    takesMask: false,
    crops: (raster, _, purpose) => viewCrops(raster, input, views[purpose]),
    otherFeeds: () => [],
  };
}
