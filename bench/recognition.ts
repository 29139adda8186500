import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { baselineModel } from './baseline-model';
import { camera, inBrowser, openBenchPage } from './browser';
import { alternate, type Figures } from './figures';
import type { Job } from './page/main';
import { SAMPLE, SITE, type Host } from './site';

const WARM_UPS = 3;
/** Slow, so that playing the video takes little from what is measured. */
const FRAMES_PER_SECOND = 8;

function timer(page: Page, job: Job): () => Promise<number> {
  return async () => {
    await page.bringToFront();
    return page.evaluate((name) => window.bench.time(name), job);
  };
}

/** Frames, photos and teaching: ours against the baseline, on two threads and one, in both libraries. */
export async function measureRecognition(small: Host, large: Host, rounds: number): Promise<Figures> {
  copyFileSync(baselineModel(), join(SITE, 'bench/baseline.onnx'));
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
        baselineFrameMs: timer(two, 'baselineFrame'),
        frameMs: timer(two, 'frame'),
        largeLibraryFrameMs: timer(inLarge, 'frame'),
        oneThreadFrameMs: timer(one, 'frame'),
        oneThreadBaselineFrameMs: timer(one, 'baselineFrame'),
      },
      rounds,
      WARM_UPS,
    );
    await Promise.all([two, one, inLarge].map((page) => page.evaluate(() => window.bench.stopCamera())));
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
      Math.ceil(rounds / 2),
      1,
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
