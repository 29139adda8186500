import { dyeDifference } from '../../src/matching/dye';
import { colourOf } from '../../src/vision/segmentation/colour';
import type { Raster } from '../../src/vision/pixels/raster';
import {
  beyond,
  cutPiece,
  dyedLike,
  exposed,
  folded,
  laid,
  seamed,
  seeded,
  shaded,
} from '../../src/vision/testing/compose';
import { openPhoto, SIDES, type Study } from './study';

/** In CIE94 with lightness halved: what the app calls another dye. */
const CLEARLY_APART = 8;

async function note({ look, count }: Study, row: string, scene: Raster): Promise<void> {
  const seen = await look(scene);
  count(row, seen ? (seen.twoPieces ? 'two' : 'one') : 'retake');
}

export async function measureSingles(study: Study): Promise<void> {
  for (const { path } of study.photos)
    for (const side of SIDES) await note(study, `single, ${side} px`, await openPhoto(path, undefined, side));
}

/** Each photo with a quarter to a half of the square given to another article, to the table, or to a mark. */
export async function measurePairs(study: Study): Promise<void> {
  const { photos, table } = study;
  const random = seeded(2);
  for (const [place, { article, path }] of photos.entries()) {
    const others = photos.filter((photo) => photo.article !== article);
    const [own, other] = [
      await openPhoto(path),
      await openPhoto(others[Math.floor(random() * others.length)]!.path),
    ];
    const line = beyond(2 * Math.PI * random(), 0.25 + 0.25 * random());
    const beside = (second: Raster): Raster => laid(own, second, (x: number, y: number) => line(x, y) > 0);
    await note(study, 'two articles', beside(other));
    await note(study, 'two of one colour', beside(dyedLike(other, own)));
    await note(study, 'two on the table', laid(table, beside(other), cutPiece(0.75)));
    await note(study, 'table on one side', beside(table));
    await note(study, 'shadow, fold or seam', [shaded, folded, seamed][place % 3]!(own, line));
  }
}

/** Each photo beside another dye of its own article, beside the table, and with a mark. */
export async function measureTwoDyes(study: Study): Promise<void> {
  const { photos, table } = study;
  const random = seeded(3);
  for (const [place, { article, path }] of photos.entries()) {
    const dyes = photos.filter((photo) => photo.article === article && photo.path !== path);
    const own = await openPhoto(path);
    const other = await openPhoto(dyes[Math.floor(random() * dyes.length)]!.path);
    const line = beyond(2 * Math.PI * random(), 0.25 + 0.25 * random());
    const beside = (second: Raster): Raster => laid(own, second, (x: number, y: number) => line(x, y) > 0);
    const row = dyeDifference(colourOf(own), colourOf(other)) > CLEARLY_APART ? 'two dyes' : 'two near dyes';
    await note(study, row, beside(other));
    await note(study, `${row} on the table`, laid(table, beside(other), cutPiece(0.75)));
    await note(study, 'lighter and darker', beside(exposed(await openPhoto(path, 'last'), [0.6, 0.6, 0.6])));
    await note(study, 'table on one side', beside(table));
    await note(
      study,
      ['shadow', 'fold', 'seam'][place % 3]!,
      [shaded, folded, seamed][place % 3]!(own, line),
    );
  }
}
