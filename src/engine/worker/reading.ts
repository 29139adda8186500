import { decodeFile, readFrame } from '../../browser/decode-photo';
import { checkPhotoSize } from '../../vision/photo-header';
import type { Raster } from '../../vision/raster';
import { EngineError } from '../threads/errors';
import type { PhotoSource, Ticket } from '../types';

type Bytes = Uint8Array<ArrayBuffer>;

export async function readBytes(blob: Blob, file: string): Promise<Bytes> {
  try {
    return new Uint8Array(await blob.arrayBuffer());
  } catch (cause) {
    throw new EngineError('engine-file-unreadable', `${file} could not be read`, { file }, { cause });
  }
}

const nameOf = (blob: Blob): string => (blob instanceof File ? blob.name : 'photo');

export function readPhoto(blob: Blob): Promise<Bytes> {
  checkPhotoSize(blob.size, nameOf(blob));
  return readBytes(blob, nameOf(blob));
}

export async function readSource(source: PhotoSource): Promise<Raster> {
  return source instanceof Blob ? decodeFile(() => readPhoto(source), nameOf(source)) : readFrame(source);
}

let scanned: { ticket?: Ticket; raster: Raster } | undefined;

/** Keeps the pixels, because a file's pictures and its examination follow its scan. */
export async function readToScan(source: PhotoSource, ticket?: Ticket): Promise<Raster> {
  scanned = undefined;
  const raster = await readSource(source);
  scanned = { ticket, raster };
  return raster;
}

export async function readAgain(source: PhotoSource, ticket: Ticket): Promise<Raster> {
  return scanned?.ticket === ticket ? scanned.raster : readSource(source);
}
