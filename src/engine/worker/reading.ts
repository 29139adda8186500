import { arrivingBytes } from '../../browser/arriving-bytes';
import { decodePhoto, readFrame } from '../../browser/decode-photo';
import { risksMoire } from '../../vision/detail';
import { decodeEighth } from '../../vision/jpeg/eighth';
import { checkPhotoSize } from '../../vision/photo-header';
import { judgeQuality, type Quality } from '../../vision/quality';
import type { Raster } from '../../vision/raster';
import { EngineError } from '../errors';
import type { PhotoSource } from '../types';

type Bytes = Uint8Array<ArrayBuffer>;

/** Reading an eighth holds the file three times over. */
const MOST_BYTES_FOR_AN_EIGHTH = 30_000_000;

export async function readBytes(blob: Blob, file: string): Promise<Bytes> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch (cause) {
    throw new EngineError('engine-file-unreadable', `${file} could not be read`, { file }, { cause });
  }
}

function nameOf(photo: Blob): string {
  return photo instanceof File ? photo.name : 'photo';
}

function readPhotoBytes(photo: Blob): Promise<Bytes> {
  checkPhotoSize(photo.size, nameOf(photo));
  return readBytes(photo, nameOf(photo));
}

/** `bytes` is the file, if the source is one. */
export async function readSource(source: PhotoSource): Promise<{ raster: Raster; bytes?: Bytes }> {
  if (!(source instanceof Blob)) return { raster: readFrame(source) };
  const bytes = await readPhotoBytes(source);
  return { raster: await decodePhoto(bytes, nameOf(source)), bytes };
}

async function readEighth(photo: Blob, leastSide: Promise<number>): Promise<Raster | null> {
  if (photo.size > MOST_BYTES_FOR_AN_EIGHTH) return null;
  return decodeEighth(
    arrivingBytes(photo, () => readPhotoBytes(photo)),
    photo.size,
    leastSide,
  );
}

/** A camera's JPEG is read at an eighth of its size, unless that leaves any doubt about the picture. */
export async function readToScan(
  source: PhotoSource,
  leastSide: Promise<number>,
): Promise<{ raster: Raster } & Quality> {
  const eighth = source instanceof Blob ? await readEighth(source, leastSide) : null;
  if (eighth && !risksMoire(eighth) && !judgeQuality(eighth).retakeReason)
    return { raster: eighth, retakeReason: null };
  const { raster } = await readSource(source);
  return { raster, ...judgeQuality(raster) };
}
