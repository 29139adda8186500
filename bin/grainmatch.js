#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

// Left alone, V8 spends seconds on optimising parts of the model's runtime that only load it.
setFlagsFromString('--wasm-tiering-budget=100000000');

const main = new URL('../lib/cli/main.js', import.meta.url);

if (existsSync(main)) {
  const { run } = await import(main.href);
  await run(process.argv.slice(2));
} else {
  console.error('error: Grainmatch is not built yet. Run: npm ci && npm run build');
  process.exitCode = 1;
}
