import { monitorEventLoopDelay } from 'node:perf_hooks';
import type { BrowserContext, Page } from '@playwright/test';
import sharp from 'sharp';
import type { Scene } from '../e2e/support/video';
import { CAMERA, camera, inBrowser, installApp } from './browser';
import type { Figures } from './figures';
import { EXPOSE_COLLECTOR, heapMegabytesOf, megabytesOf } from './memory';
import { longestTaskDuring } from './processor';
import { SAMPLE, STRANGER, type Host } from './site';

declare global {
  interface Window {
    live: { frames: number; longestBlock: number; watching: boolean };
  }
}

/** Memory is first read here, once the engine is warm, to show how far it rises before it settles. */
const WARM_AFTER_FRAMES = 200;
const TRACED_FRAMES = 300;
const FRAMES_PER_SECOND = 30;
const STALLED_AFTER_MILLISECONDS = 30_000;
const PIECES = [SAMPLE, STRANGER, 'public/demo/samples/DEMO-07.jpg'];

/** Runs in the page. Counts the frames that the engine is asked about, and keeps a fast timer's longest gap. */
function instrument(): void {
  const live = (window.live = { frames: 0, longestBlock: 0, watching: false as boolean });
  let isCounted = true;
  HTMLVideoElement.prototype.requestVideoFrameCallback = new Proxy(
    HTMLVideoElement.prototype.requestVideoFrameCallback,
    {
      apply(request, video, args) {
        isCounted = false;
        return Reflect.apply(request, video, args);
      },
    },
  );
  Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
    apply(post, worker, args: [{ path?: string[] }]) {
      if (!isCounted && ['scanFrame', 'keypointsMatch'].includes(args[0]?.path?.[0] ?? '')) {
        isCounted = true;
        live.frames++;
      }
      return Reflect.apply(post, worker, args);
    },
  });
  let last: number | undefined;
  setInterval(() => {
    const now = performance.now();
    if (live.watching && last) live.longestBlock = Math.max(live.longestBlock, now - last);
    last = live.watching ? now : undefined;
  }, 4);
}

/** Runs in the page. The scan screen rests between frames; without the rests, the soak takes half as long. */
function skipRests(): void {
  window.setTimeout = new Proxy(setTimeout, {
    apply: (wait, _, [then, milliseconds = 0]) => wait(then, milliseconds < 200 ? 0 : milliseconds),
  });
}

/** A second of a piece that drifts, since a picture that stands still costs no inference. */
function heldByHand(piece: string): Promise<Scene[]> {
  const steps = FRAMES_PER_SECOND / 2;
  const scenes = Array.from({ length: steps }, async (_, step) => {
    const view = { left: 8 * step, top: 8 * step, ...CAMERA };
    const photo = await sharp(piece)
      .resize(CAMERA.width + 8 * steps)
      .extract(view)
      .jpeg()
      .toBuffer();
    return { photo, seconds: 1 / steps };
  });
  return Promise.all(scenes);
}

/** Gives the longest gap of the same timer in this idle process, which shows when the whole machine stalled. */
async function watchUntil(page: Page, frames: number): Promise<number> {
  const stalls = monitorEventLoopDelay({ resolution: 4 });
  stalls.enable();
  await page.evaluate(() => (window.live.watching = true));
  for (let seen = 0; seen < frames;) {
    const next = await page.waitForFunction(
      (count) => window.live.frames > count && window.live.frames,
      seen,
      {
        polling: 500,
        timeout: STALLED_AFTER_MILLISECONDS,
      },
    );
    seen = (await next.jsonValue()) as number;
    await next.dispose();
    await new Promise((resolve) => setTimeout(resolve, 500));
  }
  await page.evaluate(() => (window.live.watching = false));
  stalls.disable();
  return stalls.max / 1e6;
}

async function openScan(context: BrowserContext, host: Host): Promise<Page> {
  const page = await context.newPage();
  await page.addInitScript(instrument);
  await page.addInitScript(skipRests);
  await page.goto(`${host.url}match`);
  await page.waitForFunction(() => window.live.frames > 0);
  return page;
}

/** The app's own scan screen, on a camera that shows one piece after another. */
export async function measureLive(host: Host, frames: number): Promise<Figures> {
  const flags = await camera((await Promise.all(PIECES.map(heldByHand))).flat(), FRAMES_PER_SECOND);
  return inBrowser([...flags, EXPOSE_COLLECTOR], async (context) => {
    await (await installApp(context, host)).close();
    // A trace takes memory, so it has a page of its own.
    const traced = await openScan(context, host);
    const longestTaskMs = await longestTaskDuring(traced, () =>
      watchUntil(traced, Math.min(TRACED_FRAMES, frames / 2)),
    );
    await traced.close();
    const page = await openScan(context, host);
    const earlyStall = await watchUntil(page, Math.min(WARM_AFTER_FRAMES, frames / 4));
    const warm = await megabytesOf(page);
    // V8 enlarges its young heaps over the first few thousand frames. A leak is growth that goes on after that.
    const middleStall = await watchUntil(page, frames / 2);
    const [before, heapBefore] = [await megabytesOf(page), await heapMegabytesOf(page)];
    const lateStall = await watchUntil(page, frames);
    const [after, heapAfter] = [await megabytesOf(page), await heapMegabytesOf(page)];
    const live = await page.evaluate(() => window.live);
    return {
      longestTaskMs,
      longestBlockMs: live.longestBlock,
      longestStallMs: Math.max(earlyStall, middleStall, lateStall),
      soakGrowthPercent: 100 * (after / before - 1),
      soakFrames: live.frames,
      soakWarmMegabytes: warm,
      soakStartMegabytes: before,
      soakEndMegabytes: after,
      soakStartHeapMegabytes: heapBefore,
      soakEndHeapMegabytes: heapAfter,
    };
  });
}
