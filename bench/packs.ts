import { rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { CDPSession, Page } from '@playwright/test';
import { confirmImport, openAdvanced, previewPack, writeMadeUpPack } from '../e2e/support/packs';
import { inBrowser, installApp } from './browser';
import type { Figures } from './figures';
import { startHost, WORK } from './site';

const PACK = join(WORK, 'pack.json');
const PHOTOS_A_PATTERN = 10;
const SAMPLE_EVERY_MS = 250;

/** Samples the heaps of the page and of the pack worker. The function returned stops, and gives the peak. */
async function watchHeap(session: CDPSession): Promise<() => number> {
  const workers = new Map<string, number>();
  let peak = 0;
  session.on('Target.attachedToTarget', ({ sessionId, targetInfo }) => {
    if (targetInfo.url.includes('pack-worker')) workers.set(sessionId, 0);
  });
  session.on('Target.detachedFromTarget', ({ sessionId }) => workers.delete(sessionId));
  session.on('Target.receivedMessageFromTarget', ({ sessionId, message }) => {
    if (workers.has(sessionId)) workers.set(sessionId, JSON.parse(message).result?.usedSize ?? 0);
  });
  await session.send('Target.setAutoAttach', {
    autoAttach: true,
    waitForDebuggerOnStart: false,
    flatten: false,
  });
  const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
  let sawWorker = false;
  const sample = async (): Promise<void> => {
    for (const sessionId of workers.keys())
      await session.send('Target.sendMessageToTarget', { sessionId, message });
    const inWorkers = [...workers.values()].reduce((sum, size) => sum + size, 0);
    sawWorker ||= inWorkers > 0;
    peak = Math.max(peak, inWorkers + (await session.send('Runtime.getHeapUsage')).usedSize);
  };
  // A worker may end between two lines of a sample.
  const timer = setInterval(() => void sample().catch(() => undefined), SAMPLE_EVERY_MS).unref();
  return () => {
    clearInterval(timer);
    if (!sawWorker) throw new Error('The pack worker was never sampled');
    return peak;
  };
}

function watchLongTasks(page: Page): Promise<{ jsonValue(): Promise<{ longest: number }> }> {
  return page.evaluateHandle(() => {
    const seen = { longest: 0 };
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) seen.longest = Math.max(seen.longest, duration);
    }).observe({ type: 'longtask' });
    return seen;
  });
}

async function seconds(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

/** Imports a full pack into an empty app and exports it again, through the screen. */
async function roundTrip(
  page: Page,
): Promise<Record<'ImportSeconds' | 'ExportSeconds' | 'HeapMegabytes' | 'BlockMs', number>> {
  await page.goto(new URL('/admin/packs', page.url()).href);
  await page.getByRole('button', { name: 'Open a file' }).waitFor();
  const [peakHeap, tasks] = [
    await watchHeap(await page.context().newCDPSession(page)),
    await watchLongTasks(page),
  ];
  const ImportSeconds = await seconds(async () => confirmImport(await previewPack(page, PACK)));
  await page.getByRole('button', { name: 'Undo the import' }).waitFor({ timeout: 10_000 });
  await openAdvanced(page);
  const saving = page.waitForEvent('download');
  const ExportSeconds = await seconds(() =>
    page
      .getByRole('button', { name: 'Export the library' })
      .click()
      .then(() => saving),
  );
  const [written, read] = [await stat(await (await saving).path()), await stat(PACK)];
  if (Math.abs(written.size / read.size - 1) > 0.001) throw new Error('The export is not the whole library');
  return {
    ImportSeconds,
    ExportSeconds,
    HeapMegabytes: peakHeap() / 1e6,
    BlockMs: (await tasks.jsonValue()).longest,
  };
}

async function measureSize(name: string, patterns: number): Promise<Figures> {
  const codes = Array.from({ length: patterns }, (_, index) => `XY-${index}`);
  await writeMadeUpPack(PACK, codes, PHOTOS_A_PATTERN);
  const host = await startHost();
  try {
    const measured = await inBrowser([], async (context) => {
      context.setDefaultTimeout(900_000);
      return roundTrip(await installApp(context, host));
    });
    const figures = { Megabytes: (await stat(PACK)).size / 1e6, ...measured };
    return Object.fromEntries(Object.entries(figures).map(([key, value]) => [name + key, value]));
  } finally {
    await Promise.all([host.close(), rm(PACK)]);
  }
}

/** From 200 patterns, it needs about 12 GB of free disk. */
export async function measurePacks(patterns: number): Promise<Figures> {
  const figures = {
    ...(await measureSize('pack', patterns)),
    ...(await measureSize('largePack', 10 * patterns)),
  };
  return {
    packImportGrowth: figures.largePackImportSeconds! / figures.packImportSeconds!,
    packExportGrowth: figures.largePackExportSeconds! / figures.packExportSeconds!,
    ...figures,
  };
}
