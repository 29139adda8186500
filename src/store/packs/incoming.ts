import type { Table } from 'dexie';
import { supersedes, type Correction, type ScanRecord } from '../../pack/activity';
import { fromBase64 } from '../../pack/base64';
import { isLaterOrder, type OrderRecord } from '../../pack/orders';
import { piecesIn, unpackHour, type PieceHour } from '../../pack/pieces';
import type { Entry, Item } from '../../pack/schema';
import { db } from '../database';
import { newsAmongPieces, type PieceNews } from '../records/pieces';

/** What a pack brings beside its library, without pictures. */
export class Incoming {
  readonly scans: ScanRecord[] = [];
  readonly corrections: Correction[] = [];
  readonly decisions: Item<'decisions'>[] = [];
  readonly orders: OrderRecord[] = [];
  readonly pieces: PieceHour[] = [];
  readonly closedOrders: Item<'closedOrders'>[] = [];
  readonly preferences: Item<'preferences'>[] = [];
  readonly modelParts: Uint8Array<ArrayBuffer>[] = [];
  model: Item<'models'> | undefined;

  add({ list, item }: Entry): void {
    if (list === 'scans') {
      const { thumbnail: _thumbnail, photo: _photo, ...record } = item;
      this.scans.push(record);
    } else if (list === 'corrections') {
      const { photo: _photo, ...record } = item;
      this.corrections.push(record);
    } else if (list === 'decisions') this.decisions.push(item);
    else if (list === 'orders') this.orders.push(item);
    else if (list === 'pieces') this.pieces.push(item);
    else if (list === 'closedOrders') this.closedOrders.push(item);
    else if (list === 'preferences') this.preferences.push(item);
    else if (list === 'models') this.model = item;
    else if (list === 'modelParts') this.modelParts.push(fromBase64(item.bytes));
  }
}

interface News extends Pick<Incoming, 'scans' | 'corrections' | 'orders'> {
  /** Rows that have changed on their own device since they last came. */
  revised: ScanRecord[];
  /** This device's corrections that the office has dealt with, as they then stand. */
  settled: Correction[];
  /** From the rows, and from the pieces whose rows the file lacks. */
  pieces: PieceNews[];
}

async function newsAmong<Row, Copy extends { id: string }>(
  table: Table<Row, string>,
  copies: Copy[],
  isNews: (theirs: Copy, ours: Row | undefined) => boolean,
): Promise<Copy[]> {
  const known = await table.bulkGet(copies.map(({ id }) => id));
  return copies.filter((copy, index) => isNews(copy, known[index]));
}

/** The records that this device lacks, or has in an earlier state. */
export async function newsIn({ scans, corrections, decisions, orders, pieces }: Incoming): Promise<News> {
  const knownScans = new Set(scans.length > 0 ? await db.scans.toCollection().primaryKeys() : []);
  const changed = scans.filter(({ id, revision }) => revision && knownScans.has(id));
  const decided = await db.corrections.bulkGet(decisions.map(({ id }) => id));
  return {
    scans: scans.filter(({ id }) => !knownScans.has(id)),
    revised: await newsAmong(
      db.scans,
      changed,
      (theirs, ours) => (theirs.revision ?? 0) > (ours?.revision ?? 0),
    ),
    corrections: await newsAmong(db.corrections, corrections, supersedes),
    orders: await newsAmong(db.orders, orders, isLaterOrder),
    pieces: await newsAmongPieces([...piecesIn(scans), ...pieces.flatMap(unpackHour)]),
    settled: decisions.flatMap((decision, index) => {
      const ours = decided[index];
      return ours && supersedes(decision, ours) ? { ...ours, ...decision } : [];
    }),
  };
}
