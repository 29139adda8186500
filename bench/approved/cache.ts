import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { sha256Hex } from '../../src/common/bytes';

export const CACHE_FOLDER = join('.cache', 'approved-piece');

export type Cache = <Value>(name: string, make: () => Promise<Value>) => Promise<Value>;

/** One file for each value, so that a run which is stopped loses nothing. */
export function cacheFor(modelId: string): Cache {
  const folder = join(CACHE_FOLDER, modelId);
  mkdirSync(folder, { recursive: true });
  return async (name, make) => {
    const file = join(folder, await sha256Hex(new TextEncoder().encode(name)));
    if (!existsSync(file)) writeFileSync(file, serialize(await make()));
    return deserialize(readFileSync(file));
  };
}
