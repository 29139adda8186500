import type { Plugin } from 'vite';

/**
 * The ONNX runtime mentions `require`, so the bundler makes its chunk import a stand-in from the entry.
 * Each of its threads would then run the entry again. Declaring the name leaves the chunk on its own.
 */
export function loneRuntime(): Plugin {
  return {
    name: 'grainmatch:lone-runtime',
    transform: {
      filter: { id: /\/ort\.\w+\.bundle\.min\.mjs$/ },
      handler: (code) => ({ code: `${code}\nvar require;`, map: null }),
    },
  };
}
