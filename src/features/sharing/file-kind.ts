export type FileKind = 'pack' | 'sheet' | 'photos' | 'model' | 'unknown';

/** Enough for the white space before a JSON file's first brace. */
const START_BYTES = 1024;
/** A workbook lists its few parts in the last kilobytes of its ZIP, and this holds a thousand of them. */
const END_BYTES = 100_000;

const ZIP = 'PK';
const OTHER_ARCHIVES = ['Rar!', '7z\xbc\xaf', '\x1f\x8b'];
/** Excel before 2007, and any workbook that has a password. */
const OLD_WORKBOOK = '\xd0\xcf\x11\xe0';
const WORKBOOK_PART = /xl[/\\]workbook\.|META-INF\/manifest\.xml/;

const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;

/** One character for each byte. */
async function bytesAsText(part: Blob): Promise<string> {
  return Array.from(new Uint8Array(await part.arrayBuffer()), (byte) => String.fromCharCode(byte)).join('');
}

function isControlByte(character: string): boolean {
  return character < ' ' && !'\t\n\r'.includes(character);
}

/**
 * Which screen can read a file. Its content decides, since mail and chat apps change names.
 * A damaged file goes to the reader of its kind, which names the fault.
 */
export async function kindOfFile(file: File): Promise<FileKind> {
  const start = await bytesAsText(file.slice(0, START_BYTES));
  const isNamedAsSheet = /\.(xls[xmb]?|ods|csv|tsv)$/i.test(file.name);
  if (start.startsWith(OLD_WORKBOOK)) return 'sheet';
  if (OTHER_ARCHIVES.some((mark) => start.startsWith(mark))) return 'photos';
  if (start.startsWith(ZIP) && isControlByte(start[2] ?? ' ')) {
    const isWorkbook = isNamedAsSheet || WORKBOOK_PART.test(await bytesAsText(file.slice(-END_BYTES)));
    return isWorkbook ? 'sheet' : 'photos';
  }
  // Without its zero bytes, UTF-16 reads as any other text does.
  const text = start.replace(BYTE_ORDER_MARK, '').replaceAll('\0', '');
  if (/^\s*\{\s*("|\}|$)/.test(text) || /\.json$/i.test(file.name)) return 'pack';
  if (isNamedAsSheet) return 'sheet';
  if (/\.zip$/i.test(file.name)) return 'photos';
  if (/\.onnx$/i.test(file.name)) return 'model';
  if (file.size === 0) return 'pack';
  const isText = BYTE_ORDER_MARK.test(start) || !Array.from(text).some(isControlByte);
  return isText && !text.startsWith('%PDF') ? 'sheet' : 'unknown';
}
