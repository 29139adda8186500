import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { demoPhoto } from './demo';

export const BIN = resolve('bin/grainmatch.js');

/** A flag of Node's, which bin/grainmatch.js sets for itself. */
export const SPARE_THE_COMPILER = '--wasm-tiering-budget=100000000';

/** Runs the built command in `cwd`. `lines()` parses what --json printed. */
export function grainmatch(cwd: string, ...args: string[]) {
  return new Promise<{ status: number; out: string; log: string; lines(): ReturnType<typeof JSON.parse>[] }>(
    (done) => {
      execFile(process.execPath, [BIN, ...args], { cwd }, (error, out, log) => {
        const lines = () =>
          out
            .trimEnd()
            .split('\n')
            .map((line) => JSON.parse(line));
        done({ status: error ? Number(error.code) : 0, out, log, lines });
      });
    },
  );
}

/** Each value is a file's content, or `{ demo }` for a copy of a demo photo. */
export function writeTree(root: string, files: Record<string, string | Uint8Array | { demo: string }>) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === 'object' && 'demo' in content) cpSync(demoPhoto(content.demo), path);
    else writeFileSync(path, content);
  }
}

/** `<folder>/<CODE>/<n>.jpg` for demo grains, as `writeTree` takes it. */
export function demoTree(folder: string, codes: string[], photos = [1, 2, 3]) {
  const names = codes.flatMap((code) => photos.map((photo) => `${code}/${photo}.jpg`));
  return Object.fromEntries(names.map((name) => [`${folder}/${name}`, { demo: name }]));
}
