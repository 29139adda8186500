import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

export default defineConfig({
  ...base,
  testDir: '.',
  projects: [{ testMatch: ['first-day.ts', 'others.ts'] }],
  workers: 1,
  expect: { timeout: 20_000 },
  use: { ...base.use, actionTimeout: 20_000 },
  outputDir: '../../test-results',
  globalSetup: '../../e2e/support/serve-app.ts',
});
