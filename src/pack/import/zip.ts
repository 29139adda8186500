import {
  ERR_ENCRYPTED_CENTRAL_DIRECTORY,
  ERR_SPLIT_ZIP_FILE,
  Reader,
  ZipReader,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { GrainmatchError, messageOf } from '../../common/error';
import { checkPhotoSize } from '../../vision/decoding/photo-header';
import { checkFileCount, nameOf, type Collection } from './collection';
import { decodeName } from './encodings';
import { importError } from './errors';
import { guessEncoding } from './guess-encoding';
import { stemOf } from './names';

const OTHER_ARCHIVES = { RAR: 'Rar!', '7z': '7z\xbc\xaf', gzip: '\x1f\x8b' };

/** A `File` is one. Node's own cannot stand for more than 4 GB on a disk. */
export interface ZipFile {
  name: string;
  size: number;
  slice(start: number, end: number): Pick<Blob, 'arrayBuffer'>;
}

function readerOf(zip: ZipFile): Reader<ZipFile> {
  return Object.assign(new Reader(zip), {
    size: zip.size,
    readUint8Array: async (start: number, length: number) =>
      new Uint8Array(await zip.slice(start, start + length).arrayBuffer()),
  });
}

async function explain(cause: unknown, zip: ZipFile): Promise<GrainmatchError> {
  if (cause instanceof GrainmatchError) return cause;
  const details = { file: zip.name };
  if (zip.size === 0) return importError('zip-empty', details);
  if (messageOf(cause) === ERR_SPLIT_ZIP_FILE) return importError('zip-split', details);
  if (messageOf(cause) === ERR_ENCRYPTED_CENTRAL_DIRECTORY) return importError('zip-encrypted', details);
  const start = String.fromCharCode(...new Uint8Array(await zip.slice(0, 4).arrayBuffer()));
  const [format] = Object.entries(OTHER_ARCHIVES).find(([, mark]) => start.startsWith(mark)) ?? [];
  if (format) return importError('zip-other-archive', { ...details, format });
  return importError(start.startsWith('PK') ? 'zip-cut-off' : 'not-a-zip', details, cause);
}

async function listEntries(zip: ZipFile): Promise<FileEntry[]> {
  // Names never reach a file system, so one that starts at C:\ or climbs with .. does no harm.
  const reader = new ZipReader(readerOf(zip), { filenameValidation: 'tolerant' });
  const entries: FileEntry[] = [];
  let declared = 0;
  try {
    for await (const entry of reader.getEntriesGenerator({
      onprogress: (_, total) => void (declared = total),
    })) {
      checkFileCount(declared, zip.name);
      if (entry.encrypted) throw importError('zip-encrypted', { file: zip.name });
      if (!entry.directory) entries.push(entry);
    }
  } catch (cause) {
    throw await explain(cause, zip);
  }
  return entries;
}

async function unpack(entry: FileEntry, name: string): Promise<File> {
  // zip.js stops an entry that grows past the size that it declares.
  checkPhotoSize(entry.uncompressedSize, name);
  try {
    return new File([await entry.arrayBuffer({ checkCrc32: true, useWebWorkers: false })], name);
  } catch (cause) {
    throw importError('zip-entry-unreadable', { file: name }, cause);
  }
}

function isUnmarked({ bitFlag, extraFieldUnicodePath, rawFilename }: FileEntry): boolean {
  if (bitFlag?.languageEncodingFlag || extraFieldUnicodePath?.valid) return false;
  return rawFilename.some((byte) => byte >= 128);
}

/** Two entries can have one name, above all in the wrong encoding. Neither may be lost. */
function freePath(path: string, taken: Map<string, number>): string {
  const count = (taken.get(path) ?? 0) + 1;
  taken.set(path, count);
  const stem = stemOf(path);
  return count === 1 ? path : freePath(`${stem} (${count})${path.slice(stem.length)}`, taken);
}

/** Reads only the list of entries; each is unpacked when it is asked for. */
export async function openZip(zip: ZipFile): Promise<Collection> {
  const entries = await listEntries(zip);
  const unmarked = entries.filter(isUnmarked).map(({ rawFilename }) => rawFilename);
  const readAs = (encoding: string): Collection => {
    const files: Collection['files'] = new Map();
    const taken = new Map<string, number>();
    for (const entry of entries) {
      // Decoded first, since half of a Chinese or Japanese character can be the byte of a backslash.
      const written = isUnmarked(entry) ? decodeName(entry.rawFilename, encoding) : entry.filename;
      if (written.endsWith('\\')) continue;
      const path = freePath(written.replaceAll('\\', '/').normalize('NFC'), taken);
      files.set(path, (name = nameOf(path)) => unpack(entry, name));
    }
    return { name: zip.name, files, ...(unmarked.length > 0 && { names: { encoding, readAs } }) };
  };
  return readAs(guessEncoding(unmarked));
}
