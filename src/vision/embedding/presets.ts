export const NORMALISATIONS = {
  none: { mean: [0, 0, 0], deviation: [1, 1, 1] },
  imagenet: { mean: [0.485, 0.456, 0.406], deviation: [0.229, 0.224, 0.225] },
  clip: { mean: [0.48145466, 0.4578275, 0.40821073], deviation: [0.26862954, 0.26130258, 0.27577711] },
};

export type Normalisation = keyof typeof NORMALISATIONS;

/** What an ONNX file does not say about itself. What it does say wins over `side`. */
export interface ModelChoices {
  /** For each of red, green and blue, or one value for all. */
  mean: number[];
  deviation: number[];
  fit: 'crop' | 'squash';
  /** Read from the input's shape when left out. */
  layout?: 'chw' | 'hwc';
  /** For a model that takes any size; 224 when left out. */
  side?: number;
  /** The first output that is a vector when left out. */
  output?: string;
}

/** How LeatherMatch-AI feeds its leather_model.onnx. */
export const LEATHERMATCH: ModelChoices = { ...NORMALISATIONS.none, fit: 'squash' };
