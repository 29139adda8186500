import { execFileSync } from 'node:child_process';
import { rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startWebKit } from '../e2e/support/other-browsers';
import { writeMadeUpPack } from '../e2e/support/packs';
import type { Figures } from './figures';
import { startHost, WORK } from './site';

const PACK = join(WORK, 'webkit-pack.json');
const PHOTOS_A_PATTERN = 10;
const SAMPLE_EVERY_MS = 250;
const PATIENCE_MS = 600_000;

/** The resident memory of the WebKit page processes that descend from this one. iOS ends a page by that. */
function pageMegabytes(): number {
  const rows = execFileSync('ps', ['-eo', 'pid=,ppid=,rss=,comm='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const parents = new Map(rows.map(([pid, parent]) => [pid, parent]));
  const isOurs = (pid?: string): boolean =>
    pid !== undefined && (Number(pid) === process.pid || isOurs(parents.get(pid)));
  const pages = rows.filter(([pid, , , name]) => name?.startsWith('WebKitWebProc') && isOurs(pid));
  if (pages.length === 0) throw new Error('No WebKit page process was found');
  return pages.reduce((sum, [, , kibibytes]) => sum + (Number(kibibytes) * 1024) / 1e6, 0);
}

/** How much WebKitGTK's page process grows while a full pack is checked and imported through the screen. */
export async function measureWebKitMemory(patterns: number): Promise<Figures> {
  const codes = Array.from({ length: patterns }, (_, index) => `XY-${index}`);
  await writeMadeUpPack(PACK, codes, PHOTOS_A_PATTERN);
  const [browser, host] = [await startWebKit(), await startHost()];

  async function peakUntil(words: string): Promise<number> {
    let peak = 0;
    for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(SAMPLE_EVERY_MS)) {
      peak = Math.max(peak, pageMegabytes());
      if ((await browser.evaluate(() => document.body.innerText)).includes(words)) return peak;
    }
    throw new Error(`"${words}" never appeared`);
  }

  try {
    await browser.open(`${host.url}admin/packs`);
    await browser.click("//a[@aria-label='Health: Ready']");
    await browser.evaluate(() => history.back());
    await peakUntil('Open a file');
    const idle = pageMegabytes();
    await browser.pick("//button[normalize-space()='Open a file']/following-sibling::input", [PACK]);
    const checking = await peakUntil('What will change');
    await browser.click("//dialog//button[normalize-space()='Import']");
    const peak = Math.max(checking, await peakUntil('Undo the import'));
    return {
      webKitGrowthPerPack: (peak - idle) / ((await stat(PACK)).size / 1e6),
      webKitIdleMegabytes: idle,
      webKitCheckMegabytes: checking,
      webKitPeakMegabytes: peak,
    };
  } finally {
    await Promise.all([browser.close(), host.close(), rm(PACK)]);
  }
}
