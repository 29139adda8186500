import type { Dye } from '../../src/common/dye';
import { compareDyes, dyeDifference } from '../../src/matching/dye';
import { colourOf } from '../../src/vision/segmentation/colour';
import type { Raster } from '../../src/vision/pixels/raster';
import { cutPiece, exposed, laid, seeded } from '../../src/vision/testing/compose';
import { openPhoto, type Study } from './study';

const FAR_APART = 10;
/** Of each photo, after the one that sets the order's colour. */
const SIGHTINGS = 4;

/** The gain is a third up or down, red a tenth up or down and blue the other way, on levels or on light. */
function drifted(scene: Raster, sighting: number, random: () => number): Raster {
  const [gain, balance] = [sighting % 2 ? 4 / 3 : 2 / 3, random() < 0.5 ? 0.1 : -0.1];
  return exposed(scene, [gain * (1 + balance), gain, gain * (1 - balance)], sighting >= SIGHTINGS / 2);
}

/** Each photo's top left part sets an order's colour. Its other corner, and those of its article's other dyes, follow. */
export async function measureDyes({ photos, table, look, count }: Study): Promise<void> {
  const random = seeded(1);
  const lay = (piece: Raster): Raster => laid(table, piece, cutPiece(0.45 + 0.25 * random(), 6 * random()));
  const pieces = [];
  for (const { article, path } of photos) {
    const [first, second] = [await openPhoto(path, 'first'), await openPhoto(path, 'last')];
    const seen: (Dye | undefined)[] = [];
    for (let sighting = 0; sighting < SIGHTINGS; sighting++)
      seen.push((await look(drifted(lay(second), sighting, random)))?.dye);
    pieces.push({
      article,
      colour: colourOf(await openPhoto(path)),
      ordered: (await look(lay(first)))?.dye,
      seen,
    });
  }
  for (const own of pieces) {
    for (const other of pieces.filter(({ article }) => article === own.article)) {
      if (!own.ordered || (own !== other && dyeDifference(own.colour, other.colour) <= FAR_APART)) continue;
      for (const dye of other.seen)
        count(
          own === other ? 'same photo' : `dye over ${FAR_APART} apart`,
          dye ? compareDyes(own.ordered, dye) : 'retake',
        );
    }
  }
}
