import { buildIndex } from '../matching/library-index';
import { photoJudge } from '../matching/stopping';
import { fuse } from '../common/vectors';
import { compareCodes } from '../pack/code';
import { loadChosenModel } from './load-embedder';
import { openFile, rasterOf, type Platform } from './platform';
import { readReferences, type References } from './references';
import type { Library, Model, ModelOptions } from './types';

function libraryOf(platform: Platform, { patterns, references, settings, embedder }: References): Library {
  const index = buildIndex(references, settings.rule);
  const taught = new Set(references.map(({ patternId }) => patternId));
  const codesThatAre = (isTaught: boolean): string[] =>
    [...patterns].flatMap(([id, { code }]) => (taught.has(id) === isTaught ? [code] : [])).sort(compareCodes);
  return {
    codes: codesThatAre(true),
    missingCodes: codesThatAre(false),
    async match(photo) {
      const raster = await rasterOf(platform, photo);
      const { mask, retakeReason } = await embedder.inspect(raster);
      const judge = photoJudge(index, [], settings, retakeReason);
      const shot = await embedder.embed(raster, 'query', { mask, isEnough: judge.isSure });
      const { verdict, confidence, candidates } = judge.outcomeOf(shot);
      return {
        verdict,
        confidence,
        retakeReason,
        candidates: candidates.map(({ patternId, score }) => ({ ...patterns.get(patternId)!, score })),
      };
    },
  };
}

export async function loadModelOn(platform: Platform, options: ModelOptions): Promise<Model> {
  const model = await loadChosenModel(platform, options);
  const { embedder } = model;
  const { dimensions } = embedder.manifest.output;
  const underWay = new Set<Promise<unknown>>();
  function tracked<Result>(call: Promise<Result>): Promise<Result> {
    underWay.add(call);
    return call.finally(() => underWay.delete(call));
  }
  const embed: Model['embed'] = async (photo) => {
    const embedding = await embedder.embed(await rasterOf(platform, photo), 'query');
    return { vector: fuse([embedding]), dimensions, modelId: embedder.modelId };
  };
  const openPack: Model['openPack'] = async (pack, packOptions = {}) => {
    const file = await openFile(platform, pack, 'The pack');
    const library = libraryOf(platform, await readReferences(platform, model, file, packOptions));
    return { ...library, match: (photo) => tracked(library.match(photo)) };
  };
  return {
    id: embedder.modelId,
    dimensions,
    embed: (photo) => tracked(embed(photo)),
    openPack: (...given) => tracked(openPack(...given)),
    async dispose() {
      await Promise.allSettled(underWay);
      await model.dispose();
    },
  };
}
