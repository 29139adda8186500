import {
  BlobReader,
  ERR_ENCRYPTED_CENTRAL_DIRECTORY,
  ERR_SPLIT_ZIP_FILE,
  ZipReader,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-native.js';
import { GrainmatchError, messageOf } from '../../common/error';
import { checkPhotoSize } from '../../vision/photo-header';
import { checkFileCount, nameOf, type Collection } from './collection';
import { importError } from './errors';
import { decodeName, guessEncoding, type NameEncoding } from './zip-names';

const OTHER_ARCHIVES = { RAR: 'Rar!', '7z': '7z\xbc\xaf', gzip: '\x1f\x8b' };

async function explain(cause: unknown, zip: File): Promise<GrainmatchError> {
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

async function listEntries(zip: File): Promise<FileEntry[]> {
  // Names never reach a file system, so one that starts at C:\ or climbs with .. does no harm.
  const reader = new ZipReader(new BlobReader(zip), { filenameValidation: 'tolerant' });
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

/** Reads only the list of entries; each is unpacked when it is asked for. */
export async function openZip(zip: File): Promise<Collection> {
  const entries = await listEntries(zip);
  const unmarked = entries.filter(isUnmarked).map(({ rawFilename }) => rawFilename);
  const guess = guessEncoding(unmarked);
  const readAs = (encoding: NameEncoding): Collection => {
    const files: Collection['files'] = new Map();
    for (const entry of entries) {
      const written = isUnmarked(entry) ? decodeName(entry.rawFilename, encoding) : entry.filename;
      const path = written.replaceAll('\\', '/').normalize('NFC');
      files.set(path, () => unpack(entry, nameOf(path)));
    }
    return { name: zip.name, files, ...(guess !== 'utf-8' && { names: { encoding, readAs } }) };
  };
  return readAs(guess);
}
