import type { Embedding } from '../../common/embedding';
import type { Mask } from '../../common/mask';
import { createSerialQueue } from '../../common/serial-queue';
import { blendInto, rowOf } from '../../common/vectors';
import { clean, survey, type PictureSource } from '../quality/clean';
import { colourOf } from '../segmentation/colour';
import { openSegmenter, type SegmenterFile } from '../segmentation/segmenter';
import { nextRound } from './crops';
import { modelIdOf, type ModelManifest } from './manifest';
import { modelError } from '../runtime/model-error';
import { openNetwork, toUnit, type Network } from './network';
import { judgeQuality, type Quality } from '../quality/quality';
import type { Raster } from '../pixels/raster';
import { readerOf } from './reader';
import type { RuntimeOptions } from '../runtime/runtime';
import { FULL_MASK } from '../segmentation/windows';

/** The least cosine between two vectors that should be the same. Correct devices differ by far less. */
export const LEAST_AGREEMENT = 0.999;

/** A mask with a smaller share of the square is ignored, and the photo is a retake anyway. Set by hand. */
const LEAST_SHARE_TO_FOLLOW = 0.02;

/** A `frame` gets one of the crops that a `query` may get. With `isEnough`, it gets small rounds of them. */
export type Purpose = 'reference' | 'query' | 'frame';

export interface EmbedOptions {
  /** From `inspect`, which is otherwise run again. */
  mask?: Mask | null;
  /** The `cropCounts` of earlier shots of the piece. This one then crops other places. */
  earlierCropCounts?: number[];
  /** Called between rounds with this shot's evidence. True skips the remaining crops. */
  isEnough?: (shot: Embedding) => boolean;
}

export interface EmbedderOptions extends RuntimeOptions {
  manifest: ModelManifest;
  modelBytes: Uint8Array<ArrayBuffer>;
  /** Left unused by a model that reads the whole square. */
  segmenter?: SegmenterFile;
}

interface Inspection extends Quality {
  /** Null for a model that reads the whole square. */
  mask: Mask | null;
}

export interface Embedder {
  readonly modelId: string;
  readonly manifest: ModelManifest;
  /** Null for a model that reads the whole square. */
  segment(raster: Raster): Promise<Mask | null>;
  /** Finds the leather, and says whether it can be judged. The `source` is a file unless given. */
  inspect(raster: Raster, source?: PictureSource): Promise<Inspection>;
  /** Takes the whole photo: the manifest says whether it is cropped or squashed. */
  embed(raster: Raster, purpose: Purpose, options?: EmbedOptions): Promise<Embedding>;
  knownAnswer: Network['knownAnswer'];
  dispose(): Promise<void>;
}

/** The short side down to which a picture may be reduced for this model. */
export function leastSideFor(manifest: ModelManifest): number {
  return readerOf(manifest).leastSide;
}

export async function loadEmbedder({
  manifest,
  modelBytes,
  segmenter: segmenterFile,
  ...runtime
}: EmbedderOptions): Promise<Embedder> {
  const { dimensions } = manifest.output;
  const reader = readerOf(manifest);
  const network = await openNetwork(manifest, modelBytes, runtime);
  const opening = segmenterFile && reader.takesMask ? openSegmenter(segmenterFile, runtime) : undefined;
  const segmenter = await opening?.catch(async (error: unknown) => {
    await network.release();
    throw error;
  });
  const modelId = modelIdOf(manifest);

  async function inspect(raster: Raster, source: PictureSource = 'file'): Promise<Inspection> {
    if (!segmenter) return { mask: null, ...judgeQuality(raster) };
    // First, because the runtime's threads spin after a run, which slows all other work.
    const surveyed = survey(raster, source);
    const segmentation = await segmenter.segment(raster);
    const { cleaned, grid, marked, bandsRemain } = clean(raster, segmentation, source, surveyed);
    const mask = cleaned === raster ? segmentation : { ...segmentation, spoilt: true, marked };
    return {
      mask,
      retakeReason: bandsRemain ? 'bands' : judgeQuality(cleaned, segmentation, grid).retakeReason,
    };
  }

  async function embed(photo: Raster, purpose: Purpose, options: EmbedOptions = {}): Promise<Embedding> {
    const { earlierCropCounts = [], isEnough } = options;
    const found = options.mask ?? (await segmenter?.segment(photo));
    const mayBeSpoilt = found && (found.spoilt || !options.mask);
    const mayBeMarked = !options.mask || options.mask.marked;
    const raster = mayBeSpoilt ? clean(photo, found, mayBeMarked ? 'file' : 'camera').cleaned : photo;
    const mask = found && found.share >= LEAST_SHARE_TO_FOLLOW ? found : FULL_MASK;
    const crops = reader.crops(raster, mask, purpose === 'reference' ? purpose : 'query');
    const { wanted, cut, together } = crops;
    const [vectors, cropCounts] = [new Float32Array(wanted.length * dimensions), wanted.map(() => 0)];
    const facts = { modelId, dimensions, vectors, colour: colourOf(raster, mask) };
    const isSingle = purpose === 'frame' && !isEnough;
    for (let taken = 0; ;) {
      // After earlier frames, a larger round could step over the count at which a photo is judged.
      const count = isSingle ? 1 : together(purpose === 'frame' ? 0 : taken);
      const round = nextRound(crops, cropCounts, earlierCropCounts, count);
      if (round.length === 0) break;
      if (taken > 0 && isEnough?.({ ...facts, cropCounts })) break;
      taken += round.length;
      const seen = await network.run(round.map(({ row, ordinal }) => cut(row, ordinal)));
      for (const [place, { row }] of round.entries())
        blendInto(rowOf(vectors, row, dimensions), seen[place]!, 1 / ++cropCounts[row]!);
      if (isSingle) break;
    }
    if (purpose !== 'reference') return { ...facts, cropCounts };
    for (const row of wanted.keys()) {
      const mean = rowOf(vectors, row, dimensions);
      mean.set(toUnit(mean, manifest));
    }
    return facts;
  }

  // The runtime does not survive overlapping runs, nor a release in the middle of one.
  const enqueue = createSerialQueue();
  let disposal: Promise<void> | undefined;
  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (disposal) return Promise.reject(modelError('model-disposed', 'The model has been disposed of'));
    return enqueue(work);
  }

  return {
    modelId,
    manifest,
    segment: (raster) => inTurn(async () => (await segmenter?.segment(raster)) ?? null),
    inspect: (raster, source) => inTurn(() => inspect(raster, source)),
    embed: (raster, purpose, options) => inTurn(() => embed(raster, purpose, options)),
    knownAnswer: () => inTurn(network.knownAnswer),
    dispose: () =>
      (disposal ??= inTurn(async () => {
        await segmenter?.release();
        await network.release();
      })),
  };
}
