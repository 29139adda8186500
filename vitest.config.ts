import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Node would pick Solid's server build, which is not reactive.
  resolve: { alias: [{ find: /^solid-js$/, replacement: 'solid-js/dist/solid.js' }] },
  test: {
    include: ['{src,scripts}/**/*.test.ts'],
    server: { deps: { inline: ['solid-js'] } },
    // The default leaves a core idle, which on a machine with two is half.
    maxWorkers: '100%',
    // As in bin/grainmatch.js.
    execArgv: ['--wasm-tiering-budget=100000000'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
