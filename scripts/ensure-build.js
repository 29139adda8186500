import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { run, stop } from './run.js';

const filesIn = (folder, options) => readdirSync(folder, options).map((name) => join(folder, name));
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const sources = [
  'index.html',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.lib.json',
  'vite.config.ts',
  'vite.lib.config.ts',
  ...['src', 'public', 'scripts'].flatMap((folder) => filesIn(folder, { recursive: true })),
  ...filesIn('models'),
];
const builtAt = Math.min(changedAt('dist/sw.js'), changedAt('lib'));

if (sources.some((path) => changedAt(path) > builtAt) && !run('npm run build')) stop('The build failed.');
