import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  projects: [{ testMatch: 'manual.ts' }],
  outputDir: '../../test-results',
  globalSetup: '../../e2e/support/serve-app.ts',
});
