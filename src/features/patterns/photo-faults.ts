import { GrainmatchError } from '../../common/error';

const FAULT_OF_ONE_FILE = /^(photo-.*|not-an-image|engine-file-unreadable|zip-entry-unreadable)$/;

/** True when the next photo may well succeed. After a full disk or a failed engine, it would not. */
export function isFaultOfOneFile(error: unknown): boolean {
  return error instanceof GrainmatchError && FAULT_OF_ONE_FILE.test(error.code);
}
