import type { Rule } from '../matching/types';
import { readChosenModel } from '../store/library/models';
import { definePreference } from '../store/preferences';
import type { ModelManifest } from '../vision/embedding/manifest';

/**
 * The models that came with versions of the app, the latest last. Tabs of two versions both follow this
 * list, and so do not pull the library back and forth.
 */
export const builtInModels = definePreference<string[]>('built-in-models', []);

/** The model that an admin has agreed to, whatever references it leaves behind. */
export const acceptedModel = definePreference<string | null>('accepted-model', null, {
  adminOnly: true,
  backedUp: false,
});

/** The model that should answer once the library is ready for it. */
export async function readWantedModel(): Promise<string | undefined> {
  return (await readChosenModel()) ?? (await builtInModels.read()).at(-1);
}

/** Whether a model is fed as LeatherMatch-AI feeds its own. */
export function isLeatherMatch({ input }: ModelManifest): boolean {
  const unscaled = input.mean.every((value) => value === 0) && input.deviation.every((value) => value === 1);
  return unscaled && input.fit === 'squash' && input.channels === 3;
}

export function ruleFor(manifest: ModelManifest): Rule {
  return isLeatherMatch(manifest) ? 'cosine' : 'calibrated';
}
