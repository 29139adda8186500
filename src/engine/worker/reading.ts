import { decodeFile, readFrame } from '../../browser/decode-photo';
import { sha256Hex } from '../../common/bytes';
import type { PictureSource } from '../../vision/quality/clean';
import { checkPhotoSize } from '../../vision/decoding/photo-header';
import type { Raster } from '../../vision/pixels/raster';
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

/** What a user chose, dropped or shared is a `File`. A bitmap or a bare `Blob` was made by the app from its camera. */
export function pictureSourceOf(source: PhotoSource): PictureSource {
  return source instanceof File ? 'file' : 'camera';
}

const nameOf = (blob: Blob): string => (blob instanceof File ? blob.name : 'photo');

function readPhoto(blob: Blob): Promise<Bytes> {
  checkPhotoSize(blob.size, nameOf(blob));
  return readBytes(blob, nameOf(blob));
}

async function readSource(source: PhotoSource, spare?: Raster['data']): Promise<Raster> {
  return source instanceof Blob
    ? decodeFile(() => readPhoto(source), nameOf(source), spare)
    : readFrame(source);
}

/** A frame has no `hash`. */
export async function readToTeach(source: PhotoSource): Promise<{ raster: Raster; hash?: string }> {
  if (!(source instanceof Blob)) return { raster: readFrame(source) };
  let hash: string | undefined;
  // Decoding uses the bytes up.
  const raster = await decodeFile(async () => {
    const bytes = await readPhoto(source);
    hash ??= await sha256Hex(bytes);
    return bytes;
  }, nameOf(source));
  return { raster, hash };
}

let scanned: { ticket?: Ticket; raster: Raster } | undefined;

/** Keeps the pixels, because a file's pictures and its examination follow its scan. */
export async function readToScan(source: PhotoSource, ticket?: Ticket): Promise<Raster> {
  const spare = scanned?.raster.data;
  scanned = undefined;
  const raster = await readSource(source, spare);
  scanned = { ticket, raster };
  return raster;
}

export async function readAgain(source: PhotoSource, ticket: Ticket): Promise<Raster> {
  return scanned?.ticket === ticket ? scanned.raster : readSource(source);
}
