import type { Reader } from './crops';
import type { ModelManifest } from './manifest';
import { pyramidReader } from './pyramid';
import { viewsReader } from './views';

export function readerOf(manifest: ModelManifest): Reader {
  return 'pyramid' in manifest ? pyramidReader(manifest.input, manifest.pyramid) : viewsReader(manifest);
}
