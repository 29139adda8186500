import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { baselineModel } from './baseline-model';
import { camera, inBrowser, openBenchPage } from './browser';
import { alternate, median, type Figures } from './figures';
import type { Job } from './page/main';
import { SAMPLE, SITE, type Host } from './site';

const WARM_UPS = 1;
/** Slow, so that playing the video takes little from what is measured. */
const FRAMES_PER_SECOND = 8;

function timer(page: Page, job: Job): () => Promise<number> {
  return async () => {
    await page.bringToFront();
    return page.evaluate((name) => window.bench.time(name), job);
  };
}

/** One page films at a time. Pages that share a camera get each frame in turn, and the first pays for the rest. */
function frameTimer(page: Page, job: Job): () => Promise<number> {
  return async () => {
    await page.bringToFront();
    return median(await page.evaluate((name) => window.bench.timeFrames(name), job));
  };
}

/** Frames, photos and teaching: ours against the baseline, on two threads and one, in both libraries. */
export async function measureRecognition(small: Host, large: Host, rounds: number): Promise<Figures> {
  copyFileSync(baselineModel(), join(SITE, 'bench/baseline.onnx'));
  const turns = Math.ceil(rounds / 2);
  const flags = await camera([{ photo: SAMPLE, seconds: 1 }], FRAMES_PER_SECOND);
  return inBrowser(flags, async (context) => {
    async function open(host: Host, cores: number): Promise<Page> {
      const page = await openBenchPage(context, host, cores);
      const threads = await page.evaluate(() => window.bench.prepare());
      if (threads !== cores) throw new Error(`The engine took ${threads} threads instead of ${cores}`);
      return page;
    }
    const [two, one, inLarge] = [await open(small, 2), await open(small, 1), await open(large, 2)];
    const frames = await alternate(
      {
        baselineFrameMs: frameTimer(two, 'baselineFrame'),
        frameMs: frameTimer(two, 'frame'),
        largeLibraryFrameMs: frameTimer(inLarge, 'frame'),
        oneThreadFrameMs: frameTimer(one, 'frame'),
        oneThreadBaselineFrameMs: frameTimer(one, 'baselineFrame'),
      },
      turns,
      WARM_UPS,
    );
    const photos = await alternate(
      {
        baselinePhotoMs: timer(two, 'baselinePhoto'),
        photoMs: timer(two, 'photo'),
        photoWithPictureMs: timer(two, 'photoWithPicture'),
        baselineAllViewsPhotoMs: timer(two, 'baselineStrangerPhoto'),
        allViewsPhotoMs: timer(two, 'strangerPhoto'),
        oneThreadPhotoMs: timer(one, 'photo'),
        oneThreadBaselinePhotoMs: timer(one, 'baselinePhoto'),
        teachMs: timer(two, 'teach'),
        oneThreadTeachMs: timer(one, 'teach'),
      },
      turns,
      WARM_UPS,
    );
    return {
      frameSpeedup: frames.baselineFrameMs / frames.frameMs,
      photoSpeedup: photos.baselinePhotoMs / photos.photoMs,
      photoSpeedupAllViews: photos.baselineAllViewsPhotoMs / photos.allViewsPhotoMs,
      largeLibrarySlowdown: frames.largeLibraryFrameMs / frames.frameMs,
      ...frames,
      ...photos,
    };
  });
}
