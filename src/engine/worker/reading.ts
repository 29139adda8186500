import { decodePhoto, readFrame } from '../../browser/decode-photo';
import { checkPhotoSize } from '../../vision/photo-header';
import type { Raster } from '../../vision/raster';
import { EngineError } from '../errors';
import type { PhotoSource } from '../types';

/** `bytes` is the file, if the source is one. */
export async function readSource(
  source: PhotoSource,
): Promise<{ raster: Raster; bytes?: Uint8Array<ArrayBuffer> }> {
  if (!(source instanceof Blob)) return { raster: readFrame(source) };
  const file = source instanceof File ? source.name : 'photo';
  checkPhotoSize(source.size, file);
  const buffer = await source.arrayBuffer().catch((cause: unknown) => {
    throw new EngineError('engine-file-unreadable', `${file} could not be read`, { file }, { cause });
  });
  const bytes = new Uint8Array(buffer);
  return { raster: await decodePhoto(bytes, file), bytes };
}
