import { GrainmatchError } from '../../common/error';

const FAULT_OF_ONE_FILE =
  /^(photo-.*|not-an-image|engine-file-unreadable|engine-stopped|import-file-gone|zip-entry-unreadable)$/;

/**
 * True when the next photo may well succeed, as it would not after a full disk. A photo that crashes the
 * engine counts, or an import could never be resumed past it.
 */
export function isFaultOfOneFile(error: unknown): boolean {
  return error instanceof GrainmatchError && FAULT_OF_ONE_FILE.test(error.code);
}
