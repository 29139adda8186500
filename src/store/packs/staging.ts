import type { IndexableType, Table } from 'dexie';
import { fromBase64 } from '../../pack/base64';
import type { Entry } from '../../pack/schema';
import { decodeEmbedding } from '../../pack/vectors';
import { db, type ImageRow } from '../database';
import { transact } from '../transaction';
import { Incoming } from './incoming';

const BATCH_CHARACTERS = 8_000_000;

interface Waiting {
  key: IndexableType;
  decode: () => unknown;
}

/**
 * Stores a pack's pictures and vectors ahead of its records, a few megabytes at a time. Nothing shows them
 * until the records arrive in one transaction, so an import that stops here has changed no pattern.
 */
export class Staging {
  readonly records = new Incoming();
  /** Whether any vector or photo was new to this device. */
  addedBulk = false;
  readonly #waiting = new Map<Table, Waiting[]>();
  readonly #stored = new Map<Table, IndexableType[]>();
  #characters = 0;

  async add(entry: Entry): Promise<void> {
    this.records.add(entry);
    const { list, item } = entry;
    if (list === 'embeddings') {
      const { modelId, hash, vectors } = item;
      this.#queue(db.embeddings, vectors, {
        key: [modelId, hash],
        decode: () => ({ ...decodeEmbedding(item), hash }),
      });
    } else if (list === 'pictures') {
      this.#queueImage(db.thumbnails, item.hash, item.thumbnail);
      this.#queueImage(db.photos, item.hash, item.photo);
    } else if (list === 'scans') {
      this.#queueImage(db.scanThumbnails, item.id, item.thumbnail);
      this.#queueImage(db.scanPhotos, item.id, item.photo);
    } else if (list === 'corrections') this.#queueImage(db.correctionPhotos, item.id, item.photo);
    if (this.#characters >= BATCH_CHARACTERS) await this.flush();
  }

  #queueImage(table: Table<ImageRow>, id: string, encoded: string | null): void {
    if (encoded) this.#queue(table, encoded, { key: id, decode: () => ({ id, bytes: fromBase64(encoded) }) });
  }

  #queue(table: Table, encoded: string, row: Waiting): void {
    const rows = this.#waiting.get(table) ?? [];
    rows.push(row);
    this.#waiting.set(table, rows);
    this.#characters += encoded.length;
  }

  /** What the device already has stays as it is. */
  async flush(): Promise<void> {
    for (const [table, rows] of this.#waiting) {
      const keys = await transact([table], async () => {
        const counts = await Promise.all(rows.map(({ key }) => table.where(':id').equals(key).count()));
        const missing = rows.filter((_, index) => counts[index] === 0);
        await table.bulkPut(missing.map(({ decode }) => decode()));
        this.addedBulk ||= missing.length > 0 && (table === db.embeddings || table === db.photos);
        return missing.map(({ key }) => key);
      });
      this.#stored.set(table, (this.#stored.get(table) ?? []).concat(keys));
    }
    this.#waiting.clear();
    this.#characters = 0;
  }

  /** Takes out all that it has stored. It only deletes, because a full disk refuses any transaction that writes. */
  async discard(): Promise<void> {
    for (const [table, keys] of this.#stored) await transact([table], () => table.bulkDelete(keys));
    this.#stored.clear();
  }
}
