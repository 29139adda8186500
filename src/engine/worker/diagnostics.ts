import { decodePhoto } from '../../browser/decode-photo';
import { encodeJpeg } from '../../browser/encode-jpeg';
import { listPatterns } from '../../store/library/patterns';
import { listReferences, referenceImage } from '../../store/library/references';
import { getEmbedding } from '../../store/library/embeddings';
import { leastSideFor } from '../../vision/embedding/embedder';
import { testEmbedder } from '../../vision/embedding/model-test';
import { halvedTo } from '../../vision/pixels/resample';
import type { SelfTest, SelfTestCheck, Timings } from '../types';
import { madeUpPicture, medianTimes } from './measuring';
import { answeringEmbedder, checkKnownAnswer } from './models';
import { scan, scanFrame } from './scanning';
import { prepareReference } from './teaching';

/** Mean error out of 255. JPEG stays well below it; a canvas that hides its pixels is far above. */
const MOST_PIXEL_ERROR = 6;
const PATTERNS_SEARCHED = 20;
const TIMING_ROUNDS = 5;

/** Each gives undefined when it has nothing to try. */
const CHECKS: Record<SelfTestCheck, () => Promise<boolean | undefined>> = {
  async model() {
    const embedder = await answeringEmbedder();
    await checkKnownAnswer(embedder);
    await testEmbedder(embedder);
    return true;
  },

  async photos() {
    const picture = madeUpPicture();
    const { data } = await decodePhoto(await encodeJpeg(picture, 0.95), 'self-test.jpg');
    const error = picture.data.reduce((sum, value, i) => sum + Math.abs(value - data[i]!), 0);
    return error / data.length < MOST_PIXEL_ERROR;
  },

  async library() {
    const { modelId } = await answeringEmbedder();
    for (const pattern of (await listPatterns()).slice(0, PATTERNS_SEARCHED)) {
      const reference = (await listReferences(pattern.id)).find(({ hasPhoto }) => hasPhoto);
      if (!reference || !(await getEmbedding(reference.id, modelId))) continue;
      const { outcome } = await scan(new Blob([(await referenceImage(reference.id, 'photo'))!]), []);
      return outcome.candidates.some(({ patternId }) => patternId === pattern.id);
    }
    return undefined;
  },
};

export async function selfTest(): Promise<SelfTest> {
  async function outcomeOf(check: SelfTestCheck): Promise<SelfTest[SelfTestCheck]> {
    const passed = await CHECKS[check]().catch(() => false);
    return passed === undefined ? 'skipped' : passed ? 'passed' : 'failed';
  }
  return {
    model: await outcomeOf('model'),
    photos: await outcomeOf('photos'),
    library: await outcomeOf('library'),
  };
}

export async function time(): Promise<Timings> {
  const picture = madeUpPicture();
  const { data, width, height } = picture;
  const leastSide = leastSideFor((await answeringEmbedder()).manifest);
  const frame = (): Promise<ImageBitmap> => createImageBitmap(new ImageData(data, width, height));
  return medianTimes(
    {
      frame: () => scanFrame(halvedTo(picture, leastSide), []),
      scan: async () => scan(await frame(), []),
      teaching: async () => prepareReference(await frame()),
    },
    TIMING_ROUNDS,
  );
}
