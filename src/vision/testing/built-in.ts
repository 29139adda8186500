import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import segmenter from '../../../models/finder.json';
import { BUILT_IN } from '../embedding/built-in-models';
import { loadEmbedder } from '../embedding/embedder';
import { NODE_RUNTIME } from '../runtime/node-runtime';

export const modelFile = (file) => new Uint8Array(readFileSync(`models/${file}`));

export function loadBuiltIn(segmenterBytes = modelFile(segmenter.file)) {
  const { manifest } = BUILT_IN;
  const modelBytes = modelFile(manifest.file);
  return loadEmbedder({
    manifest,
    modelBytes,
    segmenter: { ...segmenter, bytes: segmenterBytes },
    ...NODE_RUNTIME,
  });
}

export const demo = (path) => sharp(`public/demo/${path}.jpg`);

export async function rasterOf(image) {
  const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data: new Uint8ClampedArray(data) };
}

/** The demo's photos are this large. */
const SIDE = 448;

export const drawing = (shapes) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}">${shapes}</svg>`);

const bars = Array.from(
  { length: 22 },
  (_, i) => `<rect x="${130 + 7 * i}" y="190" width="${1 + ((i * 7) % 5)}" height="50"/>`,
);
export const LABEL = drawing(
  `<rect x="115" y="170" width="185" height="95" fill="#f2efe4"/>${bars.join('')}`,
);

/** `shapes` cut out of the photo, lying on planks. */
export async function onTable(image, shapes) {
  const piece = await image
    .ensureAlpha()
    .composite([{ input: drawing(shapes), blend: 'dest-in' }])
    .png()
    .toBuffer();
  const wood = `<filter id="w"><feTurbulence type="fractalNoise" baseFrequency="0.008 0.2" numOctaves="3"/>
    <feColorMatrix values=".5 0 0 0 .2  .4 0 0 0 .12  .25 0 0 0 .04  0 0 0 0 1"/></filter>
    <rect width="100%" height="100%" filter="url(#w)"/>`;
  return sharp(drawing(wood)).composite([{ input: piece }]);
}
