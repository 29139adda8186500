import { expect, test } from 'vitest';
import { evaluate } from './evaluation';
import { checkHealth } from './health';
import { buildIndex } from './library-index';
import { reviewPhotos } from './odd-photos';
import { studio } from './testing/made-library';
import { DEFAULT_SETTINGS as SETTINGS } from './types';

const { grain, library, near, photo, teach } = studio(11);
const { grains, references } = library(8, 4);
const ids = (places) => places.map(({ referenceId }) => referenceId).sort();

test('a clean library has no findings', () => {
  expect(checkHealth(references, SETTINGS)).toEqual({
    lookAlikes: [],
    duplicates: [],
    misfiled: [],
    mixed: [],
  });
});

test('finds a group of look-alikes', () => {
  const twins = ['X', 'Y'].flatMap((code) => teach(code, near(grains[0], 0.1), 4));
  const { lookAlikes } = checkHealth([...references, ...twins], SETTINGS);
  expect(lookAlikes.map(({ patternIds }) => patternIds.toSorted())).toEqual([['P0', 'X', 'Y']]);
});

test('finds a photo filed twice, in one pattern or in two', () => {
  const copies = [
    { ...references[0], id: 'again' },
    { ...references[4], id: 'elsewhere', patternId: 'P5' },
  ];
  expect(checkHealth([...references, ...copies], SETTINGS).duplicates.map(ids)).toEqual([
    ['P0/0', 'again'],
    ['P1/0', 'elsewhere'],
  ]);
});

test('finds a reference under the wrong code, and says where it belongs', () => {
  const stray = { id: 'stray', patternId: 'P1', embedding: photo(grains[6]) };
  expect(checkHealth([...references, stray], SETTINGS).misfiled).toMatchObject([
    { referenceId: 'stray', patternId: 'P1', takenFor: { patternId: 'P6' } },
  ]);
});

test('finds a pattern that holds two grains, as a wrong merge leaves it', () => {
  const merged = references.map((each) => (each.patternId === 'P2' ? { ...each, patternId: 'P1' } : each));
  expect(checkHealth(merged, SETTINGS).mixed).toEqual([{ patternId: 'P1', referenceIds: ['P1/0', 'P2/0'] }]);
});

test('names a stranger, and two photos of one that vouch for each other', () => {
  for (const count of [1, 2]) {
    const strays = teach('P1', grain(), count).map((each) => ({ ...each, id: `odd ${each.id}` }));
    expect(checkHealth([...references, ...strays], SETTINGS).misfiled).toEqual(
      strays.map(({ id }) => ({ referenceId: id, patternId: 'P1', unlike: true, takenFor: null })),
    );
  }
});

test('a photo that was added anyway is not accused, nor is the one beside it', () => {
  const accepted = (id, patternId, centre) => ({ id, patternId, embedding: photo(centre), accepted: true });
  const odd = [accepted('a', 'P1', grains[6]), ...['b', 'c'].map((id) => accepted(id, 'P2', grains[7]))];
  const pair = [accepted('first', 'lone', grain()), ...teach('lone', grain(), 1)];
  const all = [...references, ...odd, ...pair];
  expect(checkHealth(all, SETTINGS)).toMatchObject({ misfiled: [], mixed: [] });
  const unaccepted = all.map((each) => ({ ...each, accepted: false }));
  expect(ids(checkHealth(unaccepted, SETTINGS).misfiled)).toEqual(expect.arrayContaining(['a', 'b', 'c']));
});

test('progress rises to the number of photos', () => {
  const all = [...references, ...teach('lone', grain(), 1)];
  const steps = [];
  checkHealth(all, SETTINGS, (step) => steps.push(step));
  expect(steps).toEqual(all.map((_, at) => ({ done: at + 1, total: all.length })));
});

test('finds one photo that is the only one of two patterns', () => {
  const [only] = teach('X', grain(), 1);
  const all = [...references, only, { ...only, id: 'again', patternId: 'Y' }];
  expect(checkHealth(all, SETTINGS).duplicates.map(ids)).toEqual([['X/0', 'again']]);
});

const review = (patternId, photos) =>
  reviewPhotos(buildIndex(references, 'calibrated'), patternId, photos, SETTINGS, async (id) =>
    references.filter((each) => each.patternId === id),
  );

test('new photos are judged by the old ones, however many agree with each other', async () => {
  const table = grain();
  const tables = Array.from({ length: 6 }, () => photo(table));
  expect(await review('P0', [photo(grains[0]), photo(grains[3]), ...tables])).toMatchObject({
    doubts: [
      null,
      { takenFor: { patternId: 'P3' } },
      ...tables.map(() => ({ unlike: true, takenFor: null })),
    ],
    repeated: false,
  });
  expect(await review('P0', [references[1].embedding])).toEqual({ doubts: [null], repeated: true });
});

test('a new pattern’s photos are judged by each other, whichever comes first', async () => {
  const own = grain();
  const { doubts, twinId } = await review('new', [photo(grains[2]), photo(own), photo(own), photo(own)]);
  expect(doubts).toMatchObject([{ unlike: true, takenFor: { patternId: 'P2' } }, null, null, null]);
  expect(twinId).toBeUndefined();
  expect(await review('new', [photo(grains[3]), photo(grains[3])])).toMatchObject({
    doubts: [null, null],
    twinId: 'P3',
  });
});

test('two codes in other dyes are left to colour', () => {
  const shared = grain();
  const all = [...references, ...teach('X', shared, 4, [15, 0, 0]), ...teach('Y', shared, 4, [55, 15, 35])];
  expect(checkHealth(all, SETTINGS).lookAlikes).toMatchObject([{ patternIds: ['X', 'Y'], otherDyes: true }]);
  expect(checkHealth(all, { ...SETTINGS, colourDecides: true }).lookAlikes).toEqual([]);
});

test('a sweep’s frames are no faults, and one trial of the accuracy check', () => {
  const swept = references.map((each) => ({ ...each, origin: each.patternId }));
  expect(checkHealth(swept, SETTINGS)).toMatchObject({ duplicates: [], misfiled: [] });
  expect(evaluate(swept, SETTINGS)).toMatchObject({ knownTrials: 0, strangerTrials: 8 });
  const confirmed = references.map((each) => ({ ...each, origin: 'floor' }));
  expect(evaluate(confirmed, SETTINGS).knownTrials).toBe(32);
});

test('the same print in another dye is no copy', () => {
  const dyed = (id, colour) => ({ id, patternId: 'P0', embedding: { ...references[0].embedding, colour } });
  const pair = [dyed('black', [15, 0, 0]), dyed('tan', [55, 15, 35])];
  expect(checkHealth([...references.slice(1), ...pair], SETTINGS).duplicates).toEqual([]);
});
