import type { LaunchOptions } from '@playwright/test';
import { findChromium } from '../../scripts/find-program.js';

const STAY_OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

export function chromiumLaunchOptions(flags: string[] = []): LaunchOptions {
  return { executablePath: findChromium(), args: [...STAY_OFFLINE, ...flags] };
}
