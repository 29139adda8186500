// Compiles src/common/kernels/assembly into compiled.ts, which is committed. `--check` only compares.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const FOLDER = fileURLToPath(new URL('../src/common/kernels', import.meta.url));
const TARGET = join(FOLDER, 'compiled.ts');

let binary;
const { error, stderr } = await asc.main(
  [
    'assembly/index.ts',
    '--baseDir',
    FOLDER,
    '--outFile',
    'kernels.wasm',
    '-O3',
    '--runtime',
    'stub',
    '--enable',
    'simd',
  ],
  { writeFile: (_, contents) => void (binary = contents) },
);
if (error) throw new Error(String(stderr));

const text = `// Made by \`npm run kernels\` from assembly/.
export const COMPILED: string =
  '${Buffer.from(binary).toString('base64')}';
`;

if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (readFileSync(TARGET, 'utf8').replaceAll('\r', '') !== text) {
  console.error('src/common/kernels/compiled.ts is out of date. Run `npm run kernels`.');
  process.exitCode = 1;
}
