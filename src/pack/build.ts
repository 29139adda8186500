import { sha256Hex, type Jpeg } from '../common/bytes';
import type { Embedding } from '../common/embedding';
import type { Planning } from './catalogue/records';
import { DerivedRecords } from './derived-records';
import { encodeJpeg } from './jpeg';
import { INITIAL_SETTINGS, type PreparedReference, type Records, type SettingsRecord } from './library';
import type { Entry, Header } from './schema';
import { encodeEmbedding } from './vectors';
import { writePack } from './write';

/** A reference of the pattern with this code, or the picture that stands for it. */
export type PackPhoto =
  { code: string; reference: PreparedReference; isSwatch?: boolean } | { code: string; thumbnail: Jpeg };

export interface BuildOptions {
  model: NonNullable<Header['model']>;
  /** Vectors and one thumbnail a pattern, without the photos. */
  light?: boolean;
  settings?: SettingsRecord;
  /** Adds what the photos do not give, once they have all been read. */
  complete?: (records: Records) => Records & Partial<Planning>;
}

export function* recordEntries(records: Records & Partial<Planning>): Generator<Entry> {
  const { patterns, references, plannedLines = [], people = [] } = records;
  for (const item of patterns) yield { list: 'patterns', item };
  for (const item of references) yield { list: 'references', item };
  for (const item of plannedLines) yield { list: 'plannedLines', item };
  for (const item of people) yield { list: 'people', item };
}

async function* entriesOf(
  photos: AsyncIterable<PackPhoto> | Iterable<PackPhoto>,
  { light, complete = (records) => records }: BuildOptions,
): AsyncGenerator<Entry> {
  const derived = new DerivedRecords();
  const embeddings = new Map<string, Embedding>();
  const written = new Set<string>();
  const pictured = new Set<string>();

  function* picture(hash: string, thumbnail: Jpeg, photo?: Jpeg): Generator<Entry> {
    if (written.has(hash)) return;
    written.add(hash);
    yield { list: 'pictures', item: { hash, thumbnail: encodeJpeg(thumbnail), photo: encodeJpeg(photo) } };
  }

  for await (const next of photos) {
    const pattern = derived.pattern(next.code);
    if ('thumbnail' in next) {
      pattern.thumbnail = await sha256Hex(next.thumbnail);
      yield* picture(pattern.thumbnail, next.thumbnail);
    } else {
      const { hash, thumbnail, photo, embedding } = next.reference;
      derived.addReference(next.code, hash);
      embeddings.set(hash, embedding);
      if (!light) yield* picture(hash, thumbnail, photo);
      else if (next.isSwatch || !pictured.has(pattern.id)) yield* picture(hash, thumbnail);
    }
    pictured.add(pattern.id);
  }
  yield* recordEntries(complete(derived.records));
  for (const [hash, embedding] of embeddings)
    yield { list: 'embeddings', item: encodeEmbedding(hash, embedding) };
}

/** The text of a new pack, in parts. Each photo is written as it arrives and is not kept. */
export function buildPack(
  photos: AsyncIterable<PackPhoto> | Iterable<PackPhoto>,
  options: BuildOptions,
): AsyncGenerator<string> {
  const { model, settings = INITIAL_SETTINGS } = options;
  const header = { scope: 'library', createdAt: Date.now(), device: '', model, settings } as const;
  return writePack(header, entriesOf(photos, options));
}
