import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './e2e/support/chromium';

const port = Number(process.env.GRAINMATCH_TEST_PORT ?? 4180);

/** These go first, so that neither worker is left with a long file at the end. */
const LONG = /\b(every-screen|office-folder|other-browsers|package|patterns|pieces|shelf|webgpu)\.spec/;

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'long', testMatch: LONG },
    { name: 'short', testIgnore: LONG },
  ],
  workers: 2,
  // Generous, because a shared machine can be several times slower. Speed is the benchmark's business.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    locale: 'en-GB',
    viewport: { width: 390, height: 844 },
    // Without a GPU, a spinner takes its share of the CPU, and each tap waits for a dialog to come to rest.
    reducedMotion: 'reduce',
    actionTimeout: 60_000,
    launchOptions: chromiumLaunchOptions(),
  },
  globalSetup: './e2e/support/serve-app.ts',
});
