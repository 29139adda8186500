import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';

const TAUGHT_PHOTOS = 5;
const STRANGERS = 2;

type Photo = () => Promise<Buffer>;

export interface Pattern {
  code: string;
  photos: Photo[];
}

export interface Hides {
  taught: Pattern[];
  /** `code` is null for a stranger. */
  filmed: { code: string | null; photo: Photo }[];
}

/** `folder` has a folder of photos for each pattern. */
export function patternsIn(folder: string, skip?: RegExp): Pattern[] {
  const sorted = (names: string[]): string[] =>
    names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const folders = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return sorted(folders.map(({ name }) => name)).map((code) => ({
    code,
    photos: sorted(readdirSync(join(folder, code)))
      .filter((file) => /\.(jpe?g|png|webp)$/i.test(file) && !skip?.test(file))
      .map((file) => async () => readFileSync(join(folder, code, file))),
  }));
}

/** Creased and rolling grains. The last is a near twin of the fourth, so that some strangers take every crop. */
const GRAINS = [
  { type: 'turbulence', frequency: 0.06, stretch: 1, octaves: 1, depth: 2 },
  { type: 'fractalNoise', frequency: 0.14, stretch: 1, octaves: 1, depth: 2 },
  { type: 'turbulence', frequency: 0.04, stretch: 3.5, octaves: 2, depth: 1.4 },
  { type: 'turbulence', frequency: 0.05, stretch: 1, octaves: 4, depth: 1.4 },
  { type: 'fractalNoise', frequency: 0.03, stretch: 12, octaves: 2, depth: 1.2 },
  { type: 'turbulence', frequency: 0.05, stretch: 1.4, octaves: 2, depth: 1.6 },
];
const DYES = ['#8a5a3c', '#4a4644', '#a03a32', '#c9b08c', '#3d5478', '#56704e', '#b9793a', '#8d8d90'];
const RENDERED_PHOTOS = 16;

/** Each hide has its own dye, stretch, depth and light. */
function render(
  { type, frequency, stretch, octaves, depth }: (typeof GRAINS)[number],
  seed: number,
): Promise<Buffer> {
  const vary = (salt: number, most: number): number => 1 + most * Math.sin(seed * 12.9898 + salt * 78.233);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="800">
    <filter id="grain" x="0" y="0" width="1" height="1" color-interpolation-filters="sRGB">
      <feTurbulence type="${type}" baseFrequency="${frequency * vary(1, 0.13)} ${stretch * frequency * vary(2, 0.13)}" numOctaves="${octaves}" seed="${seed}"/>
      <feDiffuseLighting surfaceScale="${depth * vary(3, 0.4)}" lighting-color="${DYES[seed % DYES.length]}">
        <feDistantLight azimuth="${70 * vary(5, 0.8)}" elevation="${50 * vary(4, 0.2)}"/>
      </feDiffuseLighting>
    </filter><rect width="800" height="800" filter="url(#grain)"/></svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 85 }).toBuffer();
}

export function renderedPatterns(): Pattern[] {
  return GRAINS.map((grain, place) => ({
    code: `GRAIN-${place + 1}`,
    photos: Array.from({ length: RENDERED_PHOTOS }, (_, hide) => () => render(grain, 101 * place + hide + 1)),
  }));
}

/** The last two patterns stay strangers. The others' pieces come in turns, so the first `most` hold every pattern. */
export function split(patterns: Pattern[], most = Infinity): Hides {
  const known = patterns.slice(0, -STRANGERS);
  const heaps = patterns.map(({ code, photos }, place): Hides['filmed'] =>
    place < known.length
      ? photos.slice(TAUGHT_PHOTOS).map((photo) => ({ code, photo }))
      : photos.map((photo) => ({ code: null, photo })),
  );
  if (!heaps.slice(0, known.length).some((heap) => heap.length > 0))
    throw new Error(`It takes ${STRANGERS + 1} patterns, the first with more than ${TAUGHT_PHOTOS} photos`);
  const turns = Math.max(...heaps.map((heap) => heap.length));
  const filmed = Array.from({ length: turns }, (_, turn) =>
    heaps.flatMap((heap) => heap.slice(turn, turn + 1)),
  ).flat();
  return {
    taught: known.map(({ code, photos }) => ({ code, photos: photos.slice(0, TAUGHT_PHOTOS) })),
    filmed: filmed.slice(0, most),
  };
}
