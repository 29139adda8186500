export { GrainmatchError, type ErrorCode } from './errors';
export type * from './types';
