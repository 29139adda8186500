import { outcomeOf } from '../../../piece/testing/outcomes';
import { moveBetween } from '../../../vision/tracking/geometric-verification';

const GRAINS = ['wood', 'a', 'strange'];
const MASK = { side: 2, cells: new Uint8Array(4).fill(255), share: 1, hand: 0 };
const NAME_AT = 3;

/** A picture holds the name of what it shows. */
const pictureOf = (name) => Uint8Array.of(255, 216, 255, ...new TextEncoder().encode(name));
export const nameIn = (picture) => new TextDecoder().decode(picture.slice(NAME_AT));

/** Filled by the floor: the things by name, and the library's ids by code. */
export const world = { things: {}, ids: {} };

function shotOf(name) {
  const thing = world.things[name];
  const vectors = Float32Array.from(GRAINS, (grain) => Number(grain === thing.grain));
  return { modelId: 'model', dimensions: GRAINS.length, vectors, cropCounts: [4], colour: null, name };
}

/** Shots fuse to their mean score. */
function fuse(shots) {
  const mean = (code) =>
    shots.reduce((sum, { name }) => sum + world.things[name].scores[code], 0) / shots.length;
  const outcome = outcomeOf(
    Object.fromEntries(['A', 'B'].map((code) => [code, mean(code)]).sort((a, b) => b[1] - a[1])),
  );
  return {
    ...outcome,
    candidates: outcome.candidates.map((each) => ({ ...each, patternId: world.ids[each.code], scale: 2 })),
  };
}

const grainOf = ({ name }) => world.things[name].grain;
const fits = new Map();
const keyOf = ({ grey, mask }) => `${grey.data.slice(8000, 8008)} ${mask?.cells}`;

function fitOf(before, after) {
  const key = `${keyOf(before)} ${keyOf(after)}`;
  if (!fits.has(key)) fits.set(key, moveBetween(before, after));
  return fits.get(key);
}

/** Stands in for the worker and its model. Three frames settle anything. The keypoints are the real ones. */
export const engine = {
  status: () => ({ leastSide: 192, model: { id: 'model' } }),
  async scanFrame({ readAs }, { earlier }) {
    const { retakeReason } = world.things[readAs];
    if (retakeReason) return { usable: false, retakeReason, mask: retakeReason === 'glare' ? MASK : null };
    const embedding = shotOf(readAs);
    const samePiece = earlier.every((shot) => grainOf(shot) === grainOf(embedding));
    const shots = samePiece ? [...earlier, embedding] : [embedding];
    const settled = shots.length >= 3;
    return { usable: true, fused: fuse(shots), samePiece, embedding, mask: MASK, settled, sureness: 0 };
  },
  async scan(file, { earlier = [] }) {
    const embedding = shotOf(file.name);
    return {
      photo: file,
      outcome: fuse([...earlier, embedding]),
      embedding,
      mask: MASK,
      milliseconds: 1,
    };
  },
  async examine({ name }) {
    const { colour, twoPieces = false } = world.things[name];
    return { dye: { colour, table: null }, twoPieces };
  },
  moveBetween: async (before, after) => fitOf(before, after),
  keypointsMatch: async (before, after) => fitOf(before, after) !== undefined,
  picturesOfFrame: async ({ name }) => ({ photo: pictureOf(name), thumbnail: pictureOf(name) }),
  photoOf: async ({ photo }) => (photo instanceof Blob ? pictureOf(photo.name) : photo),
  thumbnailOf: async ({ photo }) => pictureOf(photo.name),
  prepareReference: async (photo) => ({
    embedding: shotOf(nameIn(new Uint8Array(await photo.arrayBuffer()))),
  }),
  likenessToApproved: async (approved, shots) =>
    shots.every((shot) => grainOf(shot) === grainOf(approved)) ? Infinity : -Infinity,
};
