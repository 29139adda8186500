import { sheetError } from './errors';
import { checkSize, type SheetFile } from './grid';

type SheetSource = Pick<File, 'name' | 'size' | 'arrayBuffer'>;

/** Excel keeps both its old format and a file with a password in this container. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0';

/** Tells XLSX from CSV by the content, since programs give either one any name. Each reader loads on demand. */
export async function readSheetFile(file: SheetSource, encoding?: string): Promise<SheetFile> {
  const { name } = file;
  checkSize(file.size, name);
  const buffer = await file.arrayBuffer();
  const start = String.fromCharCode(...new Uint8Array(buffer.slice(0, 4)));
  if (start === COMPOUND_FILE) throw sheetError('sheet-old-or-locked', { file: name });
  const read: SheetFile =
    start === 'PK\x03\x04'
      ? { grids: await (await import('./read-xlsx')).readXlsx(buffer, name) }
      : (await import('./read-csv')).readCsv(new Uint8Array(buffer), name, encoding);
  const grids = read.grids.filter(({ rows }) => rows.length > 0);
  if (grids.length === 0) throw sheetError('sheet-empty', { file: name });
  return { ...read, grids: grids.length === 1 ? [{ ...grids[0]!, name }] : grids };
}
