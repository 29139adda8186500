import { hasBidiControls, withoutBidiControls } from '../common/bidi';
import { GrainmatchError } from '../common/error';
import type { OnProgress } from '../common/progress';
import type { Planning } from './catalogue/records';
import { canonicalJson, Checksum } from './checksum';
import { Content } from './content';
import { packError } from './errors';
import { readMembers, type Member } from './json-members';
import { PatternDatabaseReader, UNNAMED_MODEL } from './leathermatch';
import type { Records } from './library';
import { PACK_LIMITS, TEXT_LIMITS } from './limits';
import {
  checksumSchema,
  FORMAT,
  headerSchema,
  isListName,
  PACK_VERSION,
  validate,
  validateEntry,
  type Entry,
  type Header,
} from './schema';
import { readText, type PackSource } from './text-source';

/** All of a pack but its bulk: pictures, vectors, log and model go to `onEntry`. */
export interface Pack extends Omit<Header, 'format' | 'version'>, Records, Planning {
  format: typeof FORMAT | 'leathermatch';
  checksum: string;
  /** The length of the vectors of each model that has any in the pack. */
  dimensions: Map<string, number>;
}

interface ReadOptions {
  /** In bytes. */
  onProgress?: OnProgress;
  /** Gets each well-formed entry. The pack is sound only once `readPack` has resolved. */
  onEntry?: (entry: Entry) => void | Promise<void>;
}

/** Free text is shown in a paragraph of its own, so it may keep its marks of direction. */
const FREE_TEXT = ['notes', 'note'];

/** Codes, names and numbers stand inside our own sentences, which they must not be able to reverse. */
function withPlainText(value: unknown): unknown {
  if (typeof value === 'string') return withoutBidiControls(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(withPlainText);
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      key,
      FREE_TEXT.includes(key) ? member : withPlainText(member),
    ]),
  );
}

/** Keys come in any order, so what kind of file this is, and what is wrong with it, shows only at the end. */
class Reading {
  readonly #values: Record<string, unknown> = Object.create(null);
  readonly #keys = new Set<string>();
  readonly #checksum = new Checksum();
  readonly #content = new Content();
  readonly #database = new PatternDatabaseReader();
  #onlyVectors = true;
  #garbled = false;
  #fault: GrainmatchError | undefined;

  async add(member: Member): Promise<Entry | undefined> {
    this.#refuseEarly(member);
    try {
      return await this.#take(member);
    } catch (error) {
      if (!(error instanceof GrainmatchError)) throw error;
      this.#fault ??= error;
      return undefined;
    }
  }

  #refuseEarly(member: Member): void {
    if (member.kind === 'value') this.#values[member.key] = member.value;
    const { format, version } = this.#values;
    if (format !== undefined && format !== FORMAT) throw packError('pack-foreign');
    if (format && typeof version === 'number' && version > PACK_VERSION)
      throw packError('pack-newer', { version });
    if (member.kind !== 'item') return;
    const list = isListName(member.key) ? member.key : 'references';
    const limit = PACK_LIMITS.items[list];
    if (this.#database.isFull) throw packError('pack-too-many', { list, limit });
    if (member.index >= limit)
      throw packError('pack-too-many', { list: member.key.slice(0, TEXT_LIMITS.code), limit });
  }

  async #take(member: Member): Promise<Entry | undefined> {
    const { key } = member;
    if (member.kind === 'value' || (member.kind === 'item' && !Array.isArray(member.value))) {
      this.#onlyVectors = false;
    }
    if (member.kind !== 'item') {
      if (!this.#onlyVectors && this.#keys.has(key)) throw packError('pack-invalid', { where: key });
      this.#keys.add(key);
      if (member.kind === 'value' && isListName(key)) throw packError('pack-invalid', { where: key });
      if (this.#onlyVectors) this.#database.addCode(key);
      return undefined;
    }
    const canonical = canonicalJson(member.value);
    this.#garbled ||= canonical.includes('\uFFFD');
    await this.#checksum.addItem(key, canonical);
    if (this.#onlyVectors) return this.#database.addVector(key, member.index, member.value as unknown[]);
    if (!isListName(key)) return undefined;
    const item = hasBidiControls(canonical) ? withPlainText(member.value) : member.value;
    const entry = validateEntry(key, item, member.index);
    this.#content.add(entry, member.index);
    return entry;
  }

  async finish(): Promise<Pack> {
    const isDatabase = this.#onlyVectors && this.#keys.size > 0;
    if (!isDatabase && this.#values.format !== FORMAT) throw packError('pack-foreign');
    if (this.#fault) throw this.#fault;
    const checksum = await this.#checksum.finish(this.#values);
    if (isDatabase) return this.#describeDatabase(checksum);
    const header = validate(headerSchema, withPlainText(this.#values));
    this.#content.finish(header);
    if (validate(checksumSchema, this.#values).checksum !== checksum) {
      throw packError(this.#garbled ? 'pack-encoding' : 'pack-altered');
    }
    return { ...header, ...this.#content.records, checksum, dimensions: this.#content.dimensions };
  }

  #describeDatabase(checksum: string): Pack {
    const { dimensions, records } = this.#database;
    const model = dimensions > 0 ? { id: UNNAMED_MODEL, name: 'LeatherMatch-AI', dimensions } : null;
    const header = { scope: 'library', createdAt: 0, device: '', model, settings: null } as const;
    const lengths = new Map(model ? [[model.id, dimensions]] : []);
    return {
      format: 'leathermatch',
      ...header,
      ...records,
      plannedLines: [],
      people: [],
      checksum,
      dimensions: lengths,
    };
  }
}

/** Adds the name of the file to the refusal of a pack. */
function naming(file: string, error: unknown): unknown {
  if (!(error instanceof GrainmatchError) || !error.code.startsWith('pack-')) return error;
  return new GrainmatchError(
    error.code,
    `${file}: ${error.message}`,
    { ...error.details, file },
    { cause: error.cause },
  );
}

/** Reads and checks a pack, or LeatherMatch-AI's pattern_database.json, without holding it in memory. */
export async function readPack(source: PackSource, options: ReadOptions = {}): Promise<Pack> {
  const reading = new Reading();
  try {
    for await (const member of readMembers(readText(source, options.onProgress))) {
      const entry = await reading.add(member);
      if (entry) await options.onEntry?.(entry);
    }
    return await reading.finish();
  } catch (error) {
    throw source.name ? naming(source.name, error) : error;
  }
}
