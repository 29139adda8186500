import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium, findProgram } from './find-program.js';
import { run, stop } from './run.js';

const isPresent = () => existsSync(findChromium() ?? chromium.executablePath());
const mayUseApt = process.getuid?.() === 0 && findProgram('apt-get');

if (!isPresent() && process.env.CHROMIUM) stop(`CHROMIUM is ${process.env.CHROMIUM}, which does not exist.`);
if (!isPresent() && mayUseApt) {
  run('apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends chromium');
}
if (!isPresent()) run('npx playwright install chromium');
if (!isPresent()) stop('The tests need Chromium or Chrome. Install it, or set CHROMIUM to its path.');
