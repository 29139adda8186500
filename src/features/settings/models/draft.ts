import type { ModelInput, ModelManifest } from '../../../vision/embedding/manifest';
import { LEATHERMATCH, NORMALISATIONS, type ModelChoices } from '../../../vision/embedding/presets';

export type Preset = 'imagenet' | 'clip' | 'none' | 'leathermatch' | 'custom';

/** The form for someone's own model. Numbers stay as they were typed. */
export interface Draft extends Pick<ModelInput, 'fit' | 'layout'> {
  preset: Preset;
  mean: string[];
  deviation: string[];
  side: string;
  output: string;
}

export function withPreset(draft: Draft, preset: Preset): Draft {
  if (preset === 'custom') return { ...draft, preset };
  const values = preset === 'leathermatch' ? LEATHERMATCH : { ...NORMALISATIONS[preset], fit: draft.fit };
  const isGrey = draft.mean.length === 1;
  const typed = (colours: number[]): string[] =>
    isGrey ? [String(+(colours.reduce((sum, value) => sum + value) / 3).toFixed(4))] : colours.map(String);
  return { ...draft, preset, fit: values.fit, mean: typed(values.mean), deviation: typed(values.deviation) };
}

export function firstDraft({ file, input, output }: ModelManifest): Draft {
  const blank = Array.from({ length: input.channels }, () => '');
  const fromFile = { layout: input.layout, side: String(input.width), output: output.name };
  return withPreset(
    { ...fromFile, preset: 'custom', fit: 'crop', mean: blank, deviation: blank },
    /^leather_model/i.test(file) ? 'leathermatch' : 'imagenet',
  );
}

export function choicesOf({ mean, deviation, side, fit, layout, output }: Draft): ModelChoices {
  return {
    mean: mean.map(Number),
    deviation: deviation.map(Number),
    side: Number(side),
    fit,
    layout,
    output,
  };
}
