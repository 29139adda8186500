import { dot, rowOf } from '../../common/vectors';
import type { Embedder, Purpose } from './embedder';
import type { Raster } from '../pixels/raster';
import { FULL_MASK } from '../segmentation/windows';

/**
 * The worst cosine between two back ends' vectors of one picture. It is read as a frame and as a photo are,
 * because a GPU runs other shaders for each number of tiles.
 */
export async function agreementOf(
  trusted: Embedder,
  tried: Embedder,
  picture: Raster,
  purposes: Purpose[] = ['frame', 'query'],
): Promise<number> {
  const pairs = [[await trusted.knownAnswer(), await tried.knownAnswer()]];
  for (const purpose of purposes) {
    const {
      vectors,
      dimensions,
      cropCounts = [],
    } = await trusted.embed(picture, purpose, { mask: FULL_MASK });
    const theirs = await tried.embed(picture, purpose, { mask: FULL_MASK });
    for (const [row, count] of cropCounts.entries())
      if (count > 0) pairs.push([rowOf(vectors, row, dimensions), rowOf(theirs.vectors, row, dimensions)]);
  }
  return Math.min(...pairs.map(([a, b]) => dot(a!, b!) / Math.sqrt(dot(a!, a!) * dot(b!, b!))));
}
