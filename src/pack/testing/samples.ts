import { createHash } from 'node:crypto';
import { buildPack } from '../build';

export const MODEL = { id: 'test-model', name: 'Test model', dimensions: 4 };

export const hashOf = (text) => createHash('sha256').update(text).digest('hex');

/** The markers of a JPEG around some text: packs never decode a picture. */
export const jpegOf = (text) => Uint8Array.from([0xff, 0xd8, 0xff, 0xda, ...Buffer.from(text), 0xff, 0xd9]);

export function embeddingOf(name, { id, dimensions } = MODEL) {
  const values = [...createHash('shake256', { outputLength: dimensions }).update(name).digest()].map(
    (byte) => byte - 127.5,
  );
  const vectors = Float32Array.from(values, (value) => value / Math.hypot(...values));
  return { modelId: id, dimensions, vectors, colour: [40, 10.5, -3] };
}

export function preparedPhoto(name, model = MODEL) {
  return {
    hash: hashOf(name),
    photo: jpegOf(`photo ${name}`),
    thumbnail: jpegOf(`thumbnail ${name}`),
    embedding: embeddingOf(name, model),
  };
}

export async function textOf(parts) {
  let text = '';
  for await (const part of parts) text += part;
  return text;
}

/** The text of a pack built from `{code: [photo names]}`. */
export function packOf(tree, { model = MODEL, light = false } = {}) {
  const photos = Object.entries(tree).flatMap(([code, names]) =>
    names.map((name) => ({ code, reference: preparedPhoto(name, model) })),
  );
  return textOf(buildPack(photos, { model, light }));
}

/** The checksum as docs/pack-format.md gives it, written without the product's code. */
export function sealed(pack) {
  const sorted = (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  const digest = (value) =>
    createHash('sha256').update(JSON.stringify(value, sorted).normalize('NFC')).digest();
  const members = Object.entries(pack)
    .filter(([key, value]) => key !== 'checksum' && !(Array.isArray(value) && value.length === 0))
    .map(([key, value]) => [key, Array.isArray(value) ? hashOf(Buffer.concat(value.map(digest))) : value]);
  return { ...pack, checksum: digest(Object.fromEntries(members)).toString('hex') };
}
