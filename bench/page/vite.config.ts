import { defineConfig } from 'vite';
import { loneRuntime } from '../../scripts/vite/lone-runtime.ts';

export default defineConfig({
  base: './',
  plugins: [loneRuntime()],
  worker: { format: 'es', plugins: () => [loneRuntime()] },
  build: { reportCompressedSize: false },
});
