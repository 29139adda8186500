import type { Collection } from '../../../pack/import/collection';
import { contentHash } from '../../../pack/import/known-photos';

const remembered = new WeakMap<Collection, Map<string, Promise<string | undefined>>>();

function hashOf(collection: Collection, path: string): Promise<string | undefined> {
  if (!remembered.has(collection)) remembered.set(collection, new Map());
  const hashes = remembered.get(collection)!;
  const read = async (): Promise<string | undefined> => {
    const file = await collection.files.get(path)!();
    return contentHash(new Uint8Array(await file.arrayBuffer()));
  };
  // A file that cannot be read is tried again, and named, when its turn comes to be taught.
  if (!hashes.has(path))
    hashes.set(
      path,
      read().catch(() => undefined),
    );
  return hashes.get(path)!;
}

/** By path. The preview and the import share one reading of each file. */
export async function readHashes(
  collection: Collection,
  paths: string[],
  { signal, onCount }: { signal: AbortSignal; onCount: (done: number) => void },
): Promise<Map<string, string>> {
  const hashes = new Map<string, string>();
  for (const [index, path] of paths.entries()) {
    const hash = await hashOf(collection, path);
    signal.throwIfAborted();
    if (hash) hashes.set(path, hash);
    onCount(index + 1);
  }
  return hashes;
}
