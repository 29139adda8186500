import { GrainmatchError } from '../common/error';

export type StoreErrorCode =
  | 'code-taken'
  | 'pattern-missing'
  | 'reference-missing'
  | 'colour-missing'
  | 'colour-taken'
  | 'person-unnamed'
  | 'person-taken'
  | 'badge-taken'
  | 'undo-expired'
  | 'undo-code-taken'
  | 'undo-pattern-changed'
  | 'undo-photo-changed'
  | 'undo-photo-taught'
  | 'follow-address'
  | 'follow-unreachable'
  | 'follow-missing'
  | 'follow-other-model'
  | 'follow-crashed'
  | 'follow-no-library'
  | 'follow-older'
  | 'follow-set-aside'
  | 'folder-busy'
  | 'folder-permission'
  | 'folder-unreachable'
  | 'folder-full'
  | 'storage-full'
  | 'storage-lost'
  | 'storage-outdated';

export class StoreError extends GrainmatchError<StoreErrorCode> {}

const LOST_CONNECTION = ['DatabaseClosedError', 'InvalidStateError', 'UnknownError', 'MissingAPIError'];

/** Dexie wraps the browser's error: a full disk arrives inside an `AbortError`. */
function namesOf(error: unknown): string[] {
  if (typeof error !== 'object' || error === null) return [];
  const { name, inner } = error as { name?: string; inner?: unknown };
  return [name ?? '', ...namesOf(inner)];
}

/** Names the cause of a database failure. Any other error comes back as it is. */
export function explainStoreError(cause: unknown): unknown {
  const names = namesOf(cause);
  if (names.includes('QuotaExceededError')) {
    return new StoreError('storage-full', 'The storage of this device is full', {}, { cause });
  }
  if (names.includes('VersionError')) {
    return new StoreError('storage-outdated', 'A newer version has upgraded the database', {}, { cause });
  }
  if (names.some((name) => LOST_CONNECTION.includes(name))) {
    return new StoreError('storage-lost', 'The connection to the database was lost', {}, { cause });
  }
  return cause;
}
