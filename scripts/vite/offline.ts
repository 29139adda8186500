import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import type { AppFile } from '../../src/offline/worker/app-file.ts';

/** For HEIC, TIFF and XLSX, which many devices never meet. */
const DECODERS = /^assets\/(libheif|UTIF|read-xlsx|write-xlsx)/;

/** Only their own light packs need them. The present model's file is grain-3. */
const EARLIER_MODELS = /^assets\/grain-(2-)?[\w-]{8}\.onnx$/;

function whenFetched(url: string): AppFile['fetched'] {
  // The WebGPU runtime is as large as all the rest, and most devices never use it.
  if (url.includes('jspi') || EARLIER_MODELS.test(url)) return 'on-use';
  return url.startsWith('demo/') || DECODERS.test(url) ? 'later' : 'first';
}

function describeFile(folder: string, url: string): AppFile {
  const content = readFileSync(resolve(folder, url));
  const sha256 = createHash('sha256').update(content).digest('hex');
  return { url, sha256, bytes: content.length, fetched: whenFetched(url) };
}

/** Builds the service worker, with the list of this build's files in it. */
export function offline(): Plugin[] {
  let folder = '';
  const findOutput: Plugin = {
    name: 'grainmatch:find-output',
    configResolved: (config) => void (folder = resolve(config.root, config.build.outDir)),
  };
  const serviceWorker = VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/offline/worker',
    filename: 'sw.ts',
    injectRegister: false,
    manifest: false,
    integration: { configureCustomSWViteBuild: (config) => void (config.logLevel = 'warn') },
    injectManifest: {
      rollupFormat: 'iife',
      injectionPoint: 'self.APP_FILES',
      globPatterns: ['**/*'],
      globIgnores: ['404.html'],
      maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
      manifestTransforms: [
        (entries) => ({
          manifest: entries.map((entry) => ({ ...entry, ...describeFile(folder, entry.url) })),
        }),
      ],
    },
  });
  return [findOutput, ...serviceWorker];
}
