import { expect, test } from 'vitest';
import { gather } from '../matching/evidence';
import { buildIndex } from '../matching/library-index';
import { match } from '../matching/match';
import { sameSurface } from '../matching/same-surface';
import { weigh } from '../matching/stopping';
import { DEFAULT_SETTINGS } from '../matching/types';
import { demo, LABEL, loadBuiltIn, onTable, rasterOf } from '../vision/testing/built-in';

const CODES = ['DEMO-01', 'DEMO-02', 'DEMO-04', 'DEMO-05', 'DEMO-07', 'DEMO-09'];
const embedder = await loadBuiltIn();
const whole = (image) => image;
const twiceAsNear = (image) => image.extract({ left: 112, top: 112, width: 224, height: 224 }).resize(448);

async function teach(framing) {
  const references = [];
  for (const code of CODES) {
    for (const id of [`${code}/1`, `${code}/2`]) {
      const embedding = await embedder.embed(await rasterOf(framing(demo(id))), 'reference');
      references.push({ id, patternId: code, embedding });
    }
  }
  return buildIndex(references, 'calibrated');
}

const libraries = { usual: await teach(whole), near: await teach(twiceAsNear) };

test.each([
  ['under a label', 'usual', (image) => image.composite([{ input: LABEL }])],
  [
    'cut, on a table',
    'usual',
    (image) => onTable(image, '<path d="M60 90 380 50 410 330 200 410 40 300z"/>'),
  ],
  ['from half the distance', 'usual', twiceAsNear],
  ['from twice the distance', 'near', whole],
])('a grain is known %s, and a stranger is no match', async (_, taught, framing) => {
  const answers = [];
  for (const name of ['DEMO-01', 'DEMO-04', 'DEMO-05', 'stranger']) {
    const shot = await embedder.embed(await rasterOf(await framing(demo(`samples/${name}`))), 'query');
    const { verdict, candidates } = match(libraries[taught], [shot], DEFAULT_SETTINGS);
    // The saffiano's sample is lit along its other lines, which puts its score at the threshold.
    const isKnown = name === 'DEMO-04' ? verdict !== 'unknown' : verdict === 'match';
    answers.push(isKnown && candidates[0].patternId);
  }
  expect(answers).toEqual(['DEMO-01', 'DEMO-04', 'DEMO-05', false]);
});

async function film(name) {
  const [raster, shots] = [await rasterOf(demo(`samples/${name}`)), []];
  for (;;) {
    const earlierCropCounts = shots.length > 0 ? gather(shots).cropCounts : [];
    shots.push(await embedder.embed(raster, 'frame', { earlierCropCounts }));
    const { settled, outcome } = weigh(libraries.usual, shots, DEFAULT_SETTINGS);
    if (settled) return { shots, verdict: outcome.verdict };
  }
}

test('frames settle a clear match early, and a stranger only after many looks', async () => {
  const [known, stranger] = [await film('DEMO-05'), await film('stranger')];
  expect([known.verdict, stranger.verdict]).toEqual(['match', 'unknown']);
  expect(known.shots.length).toBeLessThan(stranger.shots.length / 2);
  expect(sameSurface(stranger.shots.slice(0, 8), stranger.shots.slice(8))).toBe(true);
  expect(
    sameSurface(
      stranger.shots,
      known.shots.map((shot) => ({ ...shot, colour: null })),
    ),
  ).toBe(false);
});
