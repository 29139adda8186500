// Fails if folders import each other in a circle. The linter finds only circles of files.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** The folders whose subfolders must form layers. */
const PARENTS = ['src', 'src/vision', 'src/features'];
const RELATIVE_IMPORT = /(?<=from '|import '|import\(')\.[^']+/g;

const isSource = (path) => /\.tsx?$/.test(path) && !/\.test\.|\btesting\b/.test(path);

function subfolderOf(parent, path) {
  const [first, ...rest] = relative(parent, path).split(sep);
  return first === '..' || rest.length === 0 ? undefined : first;
}

/** For each subfolder, the others that it imports, each with one file that does so. */
function importsWithin(parent) {
  const imports = new Map();
  for (const name of readdirSync(parent, { recursive: true }).filter(isSource)) {
    const file = join(parent, name);
    const from = subfolderOf(parent, file);
    for (const [address] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const to = subfolderOf(parent, join(dirname(file), address));
      if (from && to && from !== to) imports.set(from, (imports.get(from) ?? new Map()).set(to, file));
    }
  }
  return imports;
}

/** The imports that lead from `folder` back to `start`, if any do. */
function wayBack(imports, start, folder = start, visited = new Set()) {
  for (const [next, file] of imports.get(folder) ?? []) {
    if (visited.has(next)) continue;
    const rest = next === start ? [] : wayBack(imports, start, next, visited.add(next));
    if (rest) return [`${file} imports from ${next}`, ...rest];
  }
  return undefined;
}

for (const parent of PARENTS) {
  const imports = importsWithin(parent);
  const circle = [...imports.keys()].map((folder) => wayBack(imports, folder)).find(Boolean);
  if (circle) {
    console.error(`Folders in ${parent} import each other in a circle:\n  ${circle.join('\n  ')}`);
    process.exitCode = 1;
  }
}
