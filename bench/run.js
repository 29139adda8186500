import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// Node 20 cannot run TypeScript by itself.
const { module } = await runnerImport('./bench/main.ts');
await module.main(process.argv);
