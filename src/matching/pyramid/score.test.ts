import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joined, normalise } from '../../common/vectors';
import { BUILT_IN, SECOND_MODEL } from '../../vision/embedding/built-in-models';
import { buildIndex, project } from '../library-index';
import { match } from '../match';
import { methodOf } from '../methods';
import { studio } from '../testing/made-library';
import { DEFAULT_SETTINGS } from '../types';
import { alignAll } from './alignment';
import { CALIBRATIONS } from './calibration';
import { scoresOf } from './score';

const SCALES = [0, 1, 2, 3, 4];

/** Made-up pyramids: a grain has a direction at each scale, and a photo is a step away from each. */
function pyramidStudio(seed) {
  const { grain, near } = studio(seed);
  const pyramid = () => SCALES.map(grain);
  const nearPyramid = (levels, distance) => levels.map((level) => near(level, distance));
  const photo = (levels, distance = 0.4, colour = null) => ({
    modelId: 'made',
    dimensions: levels[0].length,
    vectors: joined(nearPyramid(levels, distance).map((level) => normalise(level.fill(0, -2)))),
    colour,
  });
  const indexOf = (grains, colours = [null]) =>
    buildIndex(
      grains.flatMap((levels, pattern) =>
        colours.map((colour, at) => ({
          id: `${pattern}/${at}`,
          patternId: String(pattern),
          embedding: photo(levels, 0.4, colour),
        })),
      ),
      'calibrated',
    );
  return { pyramid, nearPyramid, photo, indexOf };
}

const ask = (index, photo) => match(index, [photo], DEFAULT_SETTINGS);

test('each built-in pyramid model has a calibration of its own', () => {
  expect(CALIBRATIONS.map(({ modelId }) => modelId)).toEqual([BUILT_IN.id, SECOND_MODEL.id]);
  for (const { modelId } of CALIBRATIONS) expect(methodOf({ modelId }).whitening.prior[0]).toHaveLength(256);
});

test.each(CALIBRATIONS)(
  'above the threshold, 0.2 of score is a factor of e in distance, whatever was fitted',
  (calibration) => {
    const terms = Object.fromEntries(Object.keys(calibration.threshold).map((name) => [name, 0.3]));
    const scoreAt = (closeness) => scoresOf({ closeness, terms, behind: [0] }, calibration, 0)[0];
    expect(scoreAt(1.75) - scoreAt(1.25)).toBeCloseTo(0.1);
  },
);

test('a photo from another distance is ranked first, with the scale at which it appears', () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: -2, max: 2 }), (seed, offset) => {
      const { pyramid, photo, indexOf } = pyramidStudio(seed);
      const [grains, unseen] = [Array.from({ length: 6 }, pyramid), pyramid()];
      const shifted = SCALES.map((scale) => grains[3][scale + offset] ?? unseen[scale]);
      const [first] = ask(indexOf(grains), photo(shifted)).candidates;
      expect(first).toMatchObject({ patternId: '3', scale: Math.SQRT2 ** offset });
    }),
    { seed: 3, numRuns: 15 },
  );
});

test('the scale at which all patterns look alike counts least', () => {
  const { pyramid, nearPyramid, photo, indexOf } = pyramidStudio(5);
  const common = pyramid();
  const grains = Array.from({ length: 12 }, () => pyramid().with(0, nearPyramid(common, 0.3)[0]));
  const index = indexOf(grains);
  const spoiltAt = (scale) =>
    alignAll(index, project(index, [photo(grains[2].with(scale, pyramid()[0]))]), [
      index.patternIds.indexOf('2'),
    ])[0].closeness;
  expect(spoiltAt(0)).toBeGreaterThan(spoiltAt(3) + 0.2);
});

test('a range whose patterns would match each other asks more, and one of unlike patterns does not', () => {
  const { pyramid, nearPyramid, photo, indexOf } = pyramidStudio(7);
  const grains = Array.from({ length: 40 }, pyramid);
  const twinOf = (levels, at) => nearPyramid(levels, 0.3 + 0.01 * at);
  const range = indexOf([...grains, ...grains.slice(0, 10).map(twinOf)]);
  const strangersMatched = (index) =>
    grains.slice(10).filter((levels) => ask(index, photo(nearPyramid(levels, 1.4))).verdict === 'match')
      .length;
  expect(indexOf(grains).raise).toBe(0);
  expect(strangersMatched(range)).toBeLessThan(strangersMatched({ ...range, raise: 0 }) / 2);
  expect(ask(range, photo(grains[30], 0.1)).verdict).toBe('match');
});

test('a near miss is "Not sure" until the likely patterns have a second dye', () => {
  const { pyramid, photo, indexOf } = pyramidStudio(9);
  const grains = Array.from({ length: 6 }, pyramid);
  const oneDye = indexOf(grains, [
    [40, 20, 20],
    [41, 20, 20],
  ]);
  const twoDyes = indexOf(grains, [
    [40, 20, 20],
    [40, -20, 0],
  ]);
  const scan = photo(grains[0], 2);
  const verdictOf = (index) => {
    const { doubt, firstDayDoubt } = methodOf(index);
    const threshold = ask(index, scan).candidates[0].score + (doubt + firstDayDoubt) / 2;
    return match(index, [scan], { ...DEFAULT_SETTINGS, threshold }).verdict;
  };
  expect([verdictOf(oneDye), verdictOf(twoDyes)]).toEqual(['uncertain', 'unknown']);
});
