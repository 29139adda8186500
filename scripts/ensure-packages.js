// Runs before anything is installed, so it uses Node alone.
import { existsSync, readFileSync } from 'node:fs';
import { run, stop } from './run.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  if (folder === '' || optional) return true;
  return existsSync(`${folder}/package.json`) && readJson(`${folder}/package.json`).version === version;
}

const oldestNode = readJson('package.json').engines.node.replace('>=', '');
if (process.versions.node.localeCompare(oldestNode, 'en', { numeric: true }) < 0) {
  stop(`Grainmatch needs Node ${oldestNode} or later, and this is ${process.versions.node}.`);
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  const installed = run('npm install --no-save --include=dev --ignore-scripts --no-audit --no-fund');
  if (!installed) stop('The packages could not be installed. This one step needs the internet.');
}
