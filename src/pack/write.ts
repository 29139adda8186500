import { canonicalJson, Checksum } from './checksum';
import {
  FORMAT,
  headerSchema,
  PACK_VERSION,
  validate,
  validateEntry,
  type Entry,
  type Header,
} from './schema';

export type HeaderFields = Omit<Header, 'format' | 'version'>;

/**
 * The text of a pack, an item at a time; the entries of one list come together. Everything is validated,
 * so that a fault shows now and not on the day when the backup is needed.
 */
export async function* writePack(
  fields: HeaderFields,
  entries: AsyncIterable<Entry> | Iterable<Entry>,
): AsyncGenerator<string> {
  const header = validate(headerSchema, { format: FORMAT, version: PACK_VERSION, ...fields });
  const checksum = new Checksum();
  let open: string | undefined;
  let index = 0;
  yield JSON.stringify(header).slice(0, -1);
  for await (const { list, item } of entries) {
    if (list !== open) {
      yield `${open ? '\n]' : ''},\n"${list}":[`;
      open = list;
      index = 0;
    }
    const json = canonicalJson(validateEntry(list, item, index).item);
    await checksum.addItem(list, json);
    yield `${index++ > 0 ? ',' : ''}\n${json}`;
  }
  yield `${open ? '\n]' : ''},\n"checksum":"${await checksum.finish(header)}"}\n`;
}

/** The checksum at the end of a file that `writePack` made, without reading the rest. */
export async function checksumOfWritten(file: Blob): Promise<string> {
  return /"checksum":"(\w+)"/.exec(await file.slice(-100).text())![1]!;
}
