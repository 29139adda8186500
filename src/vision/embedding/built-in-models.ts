import firstManifest from '../../../models/first-manifest.json';
import presentManifest from '../../../models/manifest.json';
import secondManifest from '../../../models/second-manifest.json';
import { modelIdOf, parseManifest, type ModelManifest } from './manifest';

export interface BuiltInModel {
  id: string;
  manifest: ModelManifest;
}

function described(json: unknown): BuiltInModel {
  const manifest = parseManifest(json);
  return { id: modelIdOf(manifest), manifest };
}

export const BUILT_IN = described(presentManifest);

export const FIRST_MODEL = described(firstManifest);
export const SECOND_MODEL = described(secondManifest);

/** The latest first. Their light packs have no photos to embed again, so only they can answer for those. */
export const EARLIER_MODELS = [SECOND_MODEL, FIRST_MODEL];

/** The earlier model for which `usable` counts the most references, if that is more than `least`. */
export function bestEarlierModel(
  usable: (modelId: string) => number,
  least: number,
): BuiltInModel | undefined {
  const best = EARLIER_MODELS.reduce((leader, model) =>
    usable(model.id) > usable(leader.id) ? model : leader,
  );
  return usable(best.id) > least ? best : undefined;
}
