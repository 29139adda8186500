import { GrainmatchError, type ErrorDetails } from '../../common/error';

export type ModelErrorCode =
  | 'manifest-invalid'
  | 'model-too-large'
  | 'model-altered'
  | 'model-unreadable'
  | 'model-input-unsuitable'
  | 'model-output-unsuitable'
  | 'model-failed'
  | 'model-bad-vectors'
  | 'model-indifferent'
  | 'model-unsteady'
  | 'model-disposed'
  | 'runtime-unavailable';

export function modelError(
  code: ModelErrorCode,
  message: string,
  details?: ErrorDetails,
  cause?: unknown,
): GrainmatchError<ModelErrorCode> {
  return new GrainmatchError(code, message, details, { cause });
}
