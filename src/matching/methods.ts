import { FEWEST_PYRAMID_ROWS, type Embedding } from '../common/embedding';
import type { Method } from './method';
import { CALIBRATIONS } from './pyramid/calibration';
import { pyramidMethod } from './pyramid/pyramid-method';
import type { Rule } from './types';
import { COSINE_METHOD, VIEWS_METHOD } from './views-method';

const PYRAMID_METHODS = new Map(CALIBRATIONS.map((each) => [each.modelId, pyramidMethod(each)]));
/** For a pyramid of a model that has no calibration. The present whitening would mean nothing to it. */
const OTHER_PYRAMID_METHOD = pyramidMethod({ ...CALIBRATIONS[0]!, commonDirections: [] });

interface Vectors {
  modelId: string | null;
  /** Stored vectors do not name their kind of model, but the number of their rows tells. */
  scales?: number;
  rule?: Rule;
}

export function methodOf({ modelId, scales = 1, rule = 'calibrated' }: Vectors): Method {
  if (rule === 'cosine') return COSINE_METHOD;
  const calibrated = PYRAMID_METHODS.get(modelId ?? '');
  return calibrated ?? (scales >= FEWEST_PYRAMID_ROWS ? OTHER_PYRAMID_METHOD : VIEWS_METHOD);
}

export function methodFor({ modelId, vectors, dimensions }: Embedding): Method {
  return methodOf({ modelId, scales: vectors.length / dimensions });
}
