import { GrainmatchError } from '../common/error';

export type PackErrorCode =
  | 'code-empty'
  | 'text-too-long'
  | 'pack-empty'
  | 'pack-foreign'
  | 'pack-cut-off'
  | 'pack-not-json'
  | 'pack-newer'
  | 'pack-altered'
  | 'pack-invalid'
  | 'pack-vector-length'
  | 'pack-vector-values'
  | 'pack-too-large'
  | 'pack-too-many'
  | 'pack-too-deep'
  | 'pack-value-too-long';

export class PackError extends GrainmatchError<PackErrorCode> {}
