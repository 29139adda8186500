import type { Examination } from '../common/dye';
import type { Embedding } from '../common/embedding';
import type { Mask } from '../common/mask';
import { toLab } from '../common/srgb';
import { dot, fuse } from '../common/vectors';
import { compareSideBySide } from '../matching/dye';
import { gather } from '../matching/evidence';
import type { LibraryIndex } from '../matching/library-index';
import { findSimilar } from '../matching/match';
import { methodFor } from '../matching/methods';
import { meetSharply } from '../vision/segmentation/border';
import { colourOf } from '../vision/segmentation/colour';
import type { Embedder } from '../vision/embedding/embedder';
import type { Raster } from '../vision/pixels/raster';
import {
  CELLS,
  cellLevels,
  COLOUR_TRAITS,
  maskOf,
  patchOf,
  stepBetween,
  surfacesOf,
  traitsOf,
  without,
  type Patch,
  type Traits,
} from '../vision/segmentation/surfaces';
import {
  areAlike,
  tableTextureOf,
  reachesEdge,
  surrounds,
  tableIn,
  usualLevels,
  type TableColours,
} from '../vision/segmentation/table';

/**
 * Shares of the square, set by hand: the smallest second `piece`, a surface that is `wellSeen`, one that the
 * camera is `aimedAt`, the smallest `lit` part beside a shadow, and a `hand`. A surface's border does not
 * count.
 */
const SHARE = { piece: 0.145, wellSeen: 0.2, aimedAt: 0.5, lit: 0.25, hand: 0.08 };
/**
 * Two surfaces have different grains if their cosine is below `perStep` times the step between them, and
 * below `most`. Two parts of one hide have about 0.7.
 */
const OTHER_GRAIN = { perStep: 0.045, most: 0.38 };
/** One pair of crops decides if its cosine is this far from that limit. More pairs need less. Set by hand. */
const CLEAR = 0.25;
/** The most crops that one surface gets. */
const MOST_CROPS = 3;
/** A step in colour, over the surfaces' own unevenness. The blotches of carpets reached 3.2, and two dyes had 3.8 or more. */
const LEAST_DYE_STEP = 3.5;
/**
 * A surface that looks like a table is still a piece if it scores this much against a taught pattern. Wood
 * can score a little over 0.6 against a weave, and noise looks like suede.
 */
const TAUGHT = { tableColoured: 0.6, lined: 0.65, plain: 0.7 };
/**
 * A part of the piece lies in shadow if it has the same hue and less than this share of the brightness. Set
 * by hand.
 */
const SHADOW = 0.85;

export interface Examiner {
  embedder: Embedder;
  index: LibraryIndex;
}

interface Scene extends Examiner {
  raster: Raster;
  traits: Traits;
  table: TableColours | null;
  /** What the segmenter takes for the piece, also as cells. */
  mask: Mask;
  found: Patch;
}

interface Surface {
  patch: Patch;
  share: number;
  levels: number[];
  /** The share of it that the segmenter takes for the piece. */
  read: number;
  shots: Embedding[];
}

async function shotOf(
  { embedder, raster, mask }: Scene,
  { patch, shots }: Surface,
  ordinal: number,
): Promise<Embedding> {
  const earlierCropCounts = shots.length > 0 ? gather(shots).cropCounts : [];
  return (shots[ordinal] ??= await embedder.embed(raster, 'frame', {
    mask: { ...mask, ...maskOf(patch) },
    earlierCropCounts,
  }));
}

async function grainsDiffer(scene: Scene, a: Surface, b: Surface, step: number): Promise<boolean> {
  const trust = Math.min(1, a.share / SHARE.wellSeen, b.share / SHARE.wellSeen);
  const limit = trust * Math.min(OTHER_GRAIN.most, OTHER_GRAIN.perStep * step);
  for (let cropCount = 1, sum = 0; ; cropCount++) {
    sum += dot(fuse([await shotOf(scene, a, cropCount - 1)]), fuse([await shotOf(scene, b, cropCount - 1)]));
    if (cropCount === MOST_CROPS || Math.abs(sum / cropCount - limit) > CLEAR / cropCount)
      return sum / cropCount < limit;
  }
}

/** A lighter or darker part is another dye only beyond a sharp edge. Beyond a soft one it lies in shadow. */
function dyesDiffer({ raster, traits }: Scene, a: Surface, b: Surface): boolean {
  if (stepBetween(traits.slice(0, COLOUR_TRAITS), a.patch, b.patch) < LEAST_DYE_STEP) return false;
  const finding = compareSideBySide(a.levels, b.levels);
  return finding === 'other' || (finding === 'shade' && meetSharply(raster, a.patch, b.patch));
}

async function evidenceOf(scene: Scene, surface: Surface): Promise<Embedding> {
  for (let ordinal = 0; ordinal < MOST_CROPS; ordinal++) await shotOf(scene, surface, ordinal);
  return gather(surface.shots);
}

/** A smooth leather looks like a plain table, but no table has the grain of the piece beside it. */
async function shareGrain(scene: Scene, a: Surface, b: Surface): Promise<boolean> {
  const [first, second] = [await evidenceOf(scene, a), await evidenceOf(scene, b)];
  return methodFor(first).sameGrain(first, second);
}

const hasTableColour = ({ table }: Scene, { levels }: Surface): boolean =>
  table !== null && table.surrounds && areAlike(table.levels, levels);

/**
 * Recognises the usual table without running the model. Colour alone is not enough, since much leather is as
 * brown as wood.
 */
function isPlainlyNoPiece(scene: Scene, surface: Surface): boolean {
  const { patch, read } = surface;
  if (read >= 0.5) return false;
  if (scene.mask.hand >= SHARE.hand) return true;
  if (!hasTableColour(scene, surface) || !reachesEdge(patch)) return false;
  return surrounds(patch, scene.found) || tableTextureOf(scene.raster, patch) !== null;
}

/** The mask cannot decide this. It often includes a table on one side, and leaves out a second piece. */
async function isPiece(scene: Scene, surface: Surface): Promise<boolean> {
  const isTableColoured = hasTableColour(scene, surface);
  if (surface.read >= 0.5 && scene.table?.surrounds && !isTableColoured) return true;
  const texture =
    tableTextureOf(scene.raster, surface.patch) ??
    (isTableColoured && reachesEdge(surface.patch) ? 'tableColoured' : null);
  if (!texture) return true;
  const [nearest] = findSimilar(scene.index, await evidenceOf(scene, surface), 1);
  return nearest !== undefined && nearest.score >= TAUGHT[texture];
}

function inShadow(surfaces: Surface[]): Surface[] {
  const brightnessOf = ({ levels }: Surface): number => Math.hypot(...levels);
  const shades = (lit: Surface, surface: Surface): boolean =>
    lit.share >= SHARE.lit &&
    brightnessOf(surface) < SHADOW * brightnessOf(lit) &&
    areAlike(
      surface.levels,
      lit.levels.map((level) => (level * brightnessOf(surface)) / brightnessOf(lit)),
    );
  return surfaces.filter((surface) => surfaces.some((lit) => shades(lit, surface)));
}

/** `wide` is the camera's whole picture, in which more of the table shows. */
export async function examine(
  examiner: Examiner,
  raster: Raster,
  mask: Mask | null,
  wide?: Raster,
): Promise<Examination> {
  // A model that reads the whole square has no segmenter, and cannot be shown one surface alone.
  if (!mask) return { dye: { colour: colourOf(raster), table: null }, twoPieces: false };
  const inWide = wide && (await examiner.embedder.segment(wide));
  const channels = cellLevels(raster);
  const tableAround = inWide && tableIn(cellLevels(wide), inWide);
  const table = tableAround ?? tableIn(channels, mask);
  const [traits, found] = [traitsOf(raster, channels), patchOf(mask)];
  const scene = { ...examiner, raster, traits, table, mask, found };
  const [main, ...others] = surfacesOf(traits, found)
    .map((patch): Surface => ({
      patch,
      share: patch.length / CELLS ** 2,
      levels: usualLevels(channels, patch),
      read: 1 - without(patch, found).length / patch.length,
      shots: [],
    }))
    .filter((surface) => !isPlainlyNoPiece(scene, surface))
    .sort((a, b) => b.read * b.share - a.read * a.share);

  let twoPieces = false;
  const [own, foreign]: [Surface[], Surface[]] = [main ? [main] : [], []];
  for (const other of others) {
    const step = stepBetween(traits, main!.patch, other.patch);
    const isOtherDye = dyesDiffer(scene, main!, other);
    if (!isOtherDye && (step === 0 || !(await grainsDiffer(scene, main!, other, step)))) own.push(other);
    else if (isOtherDye && (await shareGrain(scene, main!, other))) twoPieces = true;
    else if (other.share < SHARE.piece || !(await isPiece(scene, other))) foreign.push(other);
    else if (main!.share < SHARE.aimedAt && !(await isPiece(scene, main!))) foreign.push(main!);
    else twoPieces = true;
    if (twoPieces) break;
  }
  const unread = [...foreign, ...inShadow(own.filter(({ read }) => read >= 0.5))].flatMap(
    ({ patch }) => patch,
  );
  const colour = colourOf(raster, unread.length > 0 ? maskOf(without(found, unread, 2)) : mask);
  const beside = foreign.flatMap(({ patch }) => patch);
  // The segmenter may have taken the table for more of the piece.
  const shown =
    tableAround ?? (beside.length > 0 ? tableIn(channels, maskOf(without(found, beside, 2))) : table);
  const edge = shown?.edge.map((levels) => levels && toLab(levels));
  return { dye: { colour, table: shown && toLab(shown.levels), ...(edge && { edge }) }, twoPieces };
}
