import { sha256Hex } from '../../common/bytes';
import { modelError } from './model-error';
import { openSession, type RuntimeOptions, type Session } from './runtime';

/** Refuses a file whose hash is not the one in its manifest. */
export async function openCheckedSession(
  { file, sha256 }: { file: string; sha256: string },
  bytes: Uint8Array<ArrayBuffer>,
  runtime: RuntimeOptions,
): Promise<Session> {
  if ((await sha256Hex(bytes)) !== sha256) {
    throw modelError('model-altered', `${file} is not the file that its manifest describes`, { file });
  }
  return openSession(bytes, file, runtime);
}
