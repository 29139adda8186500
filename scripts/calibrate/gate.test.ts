import sharp from 'sharp';
import { expect, test } from 'vitest';
import { methodOf } from '../../src/matching/methods';
import { CALIBRATIONS } from '../../src/matching/pyramid/calibration';
import { demo, loadBuiltIn, rasterOf } from '../../src/vision/testing/built-in';
import { banded, careless, watermarked } from '../../src/vision/testing/spoilt';
import { figuresOf, rowsOf } from './cases';
import { scanOf } from './photo-cache';

const [CALIBRATION] = CALIBRATIONS;
const CODES = ['01', '02', '03', '04', '07', '10'].map((number) => `DEMO-${number}`);

/** The demo's grains differ too plainly to test a threshold, so strangers are those grains embossed over another. */
async function lookAlike(image, code) {
  const other = demo(`${CODES[(CODES.indexOf(code) + 3) % CODES.length]}/3`);
  const over = await other.greyscale().ensureAlpha(0.33).png().toBuffer();
  return sharp(
    await image
      .composite([{ input: over }])
      .png()
      .toBuffer(),
  );
}

const KINDS = { careless, banded, watermarked: (image) => watermarked(image), lookAlike };

const embedder = await loadBuiltIn();
const photoCache = {
  reference: async (path) => embedder.embed(await rasterOf(demo(path)), 'reference'),
  async scan(path) {
    const [code, kind] = path.split(' ');
    return scanOf(embedder, await rasterOf(await KINDS[kind](demo(`${code}/3`), code)));
  },
};
const trial = {
  taught: CODES.flatMap((code) => [1, 2].map((shot) => ({ code, path: `${code}/${shot}` }))),
  asked: CODES.flatMap((code) =>
    Object.keys(KINDS).map((kind) => ({
      code: kind === 'lookAlike' ? 'none' : code,
      kind: 'all',
      path: `${code} ${kind}`,
    })),
  ),
};
const [row] = await rowsOf({ name: 'demo', trials: [trial] }, photoCache, methodOf(embedder));

function faultsOf(calibration) {
  const { top1, right, wrong, stranger, disowned } = figuresOf(row, calibration);
  const faults = {
    top1: top1 < 100,
    right: right < 65,
    wrong: wrong > 0,
    stranger: stranger > 35,
    disowned: disowned > 0,
  };
  return Object.keys(faults).filter((name) => faults[name]);
}

test('spoilt photos are matched, and most look-alikes are not', () => {
  expect(faultsOf(CALIBRATION)).toEqual([]);
});

test.each([
  [-0.4, 'stranger'],
  [0.4, 'right'],
])('asking %f more would fail on %s', (more, fault) => {
  const threshold = { ...CALIBRATION.threshold, base: CALIBRATION.threshold.base + more };
  expect(faultsOf({ ...CALIBRATION, threshold })).toContain(fault);
});
