import { GrainmatchError, isAbort } from '../../common/error';
import { explainStoreError } from '../../store/errors';

const FAULT_OF_ONE_FILE =
  /^(photo-.*|not-an-image|engine-file-unreadable|engine-stopped|model-bad-vectors|import-file-gone|zip-entry-unreadable)$/;

/**
 * True when the next photo may well succeed, as it would not after a full disk. A photo that crashes the engine
 * or fails for an unknown cause counts, or an import could never be resumed past it.
 */
export function isFaultOfOneFile(failure: unknown): boolean {
  const error = explainStoreError(failure);
  return error instanceof GrainmatchError ? FAULT_OF_ONE_FILE.test(error.code) : !isAbort(error);
}
