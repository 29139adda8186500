import { GrainmatchError } from '../common/error';

export type ServerErrorCode =
  | 'app-not-built'
  | 'cannot-listen'
  | 'no-local-network'
  | 'host-not-permitted'
  | 'authority-unusable'
  | 'certificate-unusable';

export class ServerError extends GrainmatchError<ServerErrorCode> {}
