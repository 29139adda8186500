import { defineConfig } from 'vite';
import solid from 'vite-plugin-solid';
import { anyRoot } from './scripts/vite/any-root.ts';
import { offline } from './scripts/vite/offline.ts';

export default defineConfig({
  base: './',
  plugins: [solid(), anyRoot(), offline()],
  worker: { format: 'es' },
  build: { target: ['chrome111', 'safari17', 'firefox128'], reportCompressedSize: false },
});
