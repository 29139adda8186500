import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const STAY_OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** The `CHROMIUM` setting, or the first one on PATH. Without either, Playwright uses its own. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
}

export function chromiumLaunchOptions(flags: string[] = []): LaunchOptions {
  return { executablePath: findChromium(), args: [...STAY_OFFLINE, ...flags] };
}
