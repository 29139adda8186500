import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { runBundled } from '../scripts/run-bundled.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

if (['approved', 'pieces', 'floor', 'sweeps'].includes(process.argv[2])) {
  await runBundled(`bench/${process.argv[2]}`);
} else {
  // Node 20 cannot run TypeScript by itself.
  const { module } = await runnerImport('./bench/main.ts');
  await module.main(process.argv);
}
