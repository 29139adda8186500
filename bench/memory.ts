import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { median } from './figures';

export const EXPOSE_COLLECTOR = '--js-flags=--expose-gc';

const ENGINE_SCRIPT = '/assets/main-';

async function collect(page: Page): Promise<void> {
  const engine = page.workers().find((worker) => worker.url().includes(ENGINE_SCRIPT))!;
  await Promise.all([page.evaluate('gc()'), engine.evaluate('gc()')]);
}

/** On Linux without Chromium's own code, which would hide a growth among its constant megabytes. */
function residentKilobytes(processId: number): number {
  const status = `/proc/${processId}/status`;
  if (!existsSync(status)) return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(processId)]));
  const sizes = readFileSync(status, 'utf8').matchAll(/^Rss(?:Anon|Shmem):\s*(\d+)/gm);
  return [...sizes].reduce((sum, [, kilobytes]) => sum + Number(kilobytes), 0);
}

/**
 * What the page's process holds after a collection: heaps, WASM and pixels, of its workers too.
 * `measureUserAgentSpecificMemory` never returns here, as it waits for the runtime's sleeping threads.
 */
export async function megabytesOf(page: Page): Promise<number> {
  const browser = await page.context().browser()!.newBrowserCDPSession();
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  await browser.detach();
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  const samples: number[] = [];
  while (samples.length < 5) {
    await collect(page);
    await page.waitForTimeout(200);
    samples.push(Math.max(...renderers.map(({ id }) => residentKilobytes(id))));
  }
  return (median(samples) * 1024) / 1e6;
}

/** The JavaScript heaps of the page and the engine: a small leak shows here long before it does above. */
export async function heapMegabytesOf(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const { targetInfos } = await session.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ url }) => url.includes(ENGINE_SCRIPT))!;
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  const engineHeap = new Promise<{ usedSize: number }>((resolve, reject) =>
    session.on('Target.receivedMessageFromTarget', ({ message }) => {
      const { id, result, error } = JSON.parse(message);
      if (error) reject(new Error(error.message));
      else if (id === 1) resolve(result);
    }),
  );
  await collect(page);
  const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
  await session.send('Target.sendMessageToTarget', { sessionId, message });
  const heaps = [await engineHeap, await session.send('Runtime.getHeapUsage')];
  await session.detach();
  return heaps.reduce((sum, { usedSize }) => sum + usedSize, 0) / 1e6;
}
