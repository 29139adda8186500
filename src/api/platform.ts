import type { EmbedderOptions } from '../vision/embedding/embedder';
import type { ModelManifest } from '../vision/embedding/manifest';
import { checkPhotoSize } from '../vision/decoding/photo-header';
import { makeOpaque, type Raster } from '../vision/pixels/raster';
import type { RuntimeOptions } from '../vision/runtime/runtime';
import { apiError } from './errors';
import type { FileSource, Photo, Pixels } from './types';

export type InputFile = Pick<File, 'name' | 'size' | 'arrayBuffer' | 'stream'>;

/** All that differs between Node and a browser. */
export interface Platform {
  runtime: RuntimeOptions;
  locate(place: string | URL): Promise<InputFile>;
  decodePhoto(bytes: Uint8Array<ArrayBuffer>, name: string): Promise<Raster>;
  builtInModel(): Promise<Pick<EmbedderOptions, 'manifest' | 'modelBytes' | 'segmenter'>>;
  earlierModelBytes(manifest: ModelManifest): Promise<Uint8Array<ArrayBuffer>>;
}

/** `name` stands in messages for a source that has none. */
export async function openFile(platform: Platform, source: FileSource, name: string): Promise<InputFile> {
  if (typeof source === 'string' || source instanceof URL) return platform.locate(source);
  if (source instanceof File) return source;
  if (source instanceof Blob || source instanceof ArrayBuffer || ArrayBuffer.isView(source)) {
    return new File([source as BlobPart], name);
  }
  throw apiError('wrong-argument', { argument: name, expected: 'a path, a URL, a Blob or bytes' });
}

export async function bytesOf(file: InputFile): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await file.arrayBuffer());
}

export function photoBytesOf(file: InputFile): Promise<Uint8Array<ArrayBuffer>> {
  checkPhotoSize(file.size, file.name);
  return bytesOf(file);
}

function isPixels(photo: Photo): photo is Pixels {
  return typeof photo === 'object' && photo !== null && 'data' in photo;
}

export async function rasterOf(platform: Platform, photo: Photo): Promise<Raster> {
  if (!isPixels(photo)) {
    const file = await openFile(platform, photo, 'The photo');
    return platform.decodePhoto(await photoBytesOf(file), file.name);
  }
  const { width, height, data } = photo;
  const isSize = (size: number): boolean => Number.isInteger(size) && size > 0;
  if (!isSize(width) || !isSize(height) || data?.length !== width * height * 4) {
    throw apiError('wrong-argument', { argument: "The photo's data", expected: 'width x height x 4 bytes' });
  }
  return makeOpaque({ width, height, data: new Uint8ClampedArray(data) });
}
