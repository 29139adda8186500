import type { LaunchOptions } from '@playwright/test';
import { findChromium } from '../../scripts/find-program.js';

const STAY_OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** Each new window loads these pages of the browser's own, at a second of CPU. */
const UNSEEN_FEATURES = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

/** Only the last `--disable-features` counts, so ours repeats what Playwright's is needed for. */
const PLAYWRIGHT_DISABLES = [
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

/** Left alone, V8 spends two seconds on optimising lukewarm parts of the runtime for each page, however short its life. */
const OPTIMISE_ONLY_HOT_WASM = '--js-flags=--wasm-tiering-budget=300000000';

/** Chromium as users have it, for measuring. */
export function untunedLaunchOptions(flags: string[] = []): LaunchOptions {
  return { executablePath: findChromium(), args: [...STAY_OFFLINE, ...flags] };
}

export function chromiumLaunchOptions(flags: string[] = []): LaunchOptions {
  const features = `--disable-features=${[...UNSEEN_FEATURES, ...PLAYWRIGHT_DISABLES].join()}`;
  return untunedLaunchOptions([features, OPTIMISE_ONLY_HOT_WASM, ...flags]);
}
