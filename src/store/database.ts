import { Dexie, type Table } from 'dexie';
import type { Jpeg } from '../common/bytes';
import type { Embedding } from '../common/embedding';
import { isWebKit } from '../common/webkit';
import type { Correction } from '../pack/activity';
import type { LineRecord, PersonRecord } from '../pack/catalogue/records';
import { randomId } from '../pack/edits';
import type { PatternRecord, ReferenceRecord } from '../pack/library';
import type { OrderRecord } from '../pack/orders';
import type { ResolvedPattern } from '../pack/resolve';
import type { AccountRow, RetryRow, SessionRow } from './accounts/account-rows';
import { abortWhenFrozen } from './frozen-page';
import { takeTurns } from './one-at-a-time';
import { reconnectWhenLost } from './reconnect';
import type { PieceTables } from './records/piece-tables';
import type { ScanRow } from './records/scan-rows';
import type { Tally } from './records/tally';
import { upgradeTo2, upgradeTo3, upgradeTo4 } from './upgrades';

export interface ImageRow {
  /** The hash of a reference, or the id of a scan or correction. */
  id: string;
  bytes: Jpeg;
}

export interface EmbeddingRow extends Embedding {
  hash: string;
}

interface ValueRow {
  key: string;
  value: unknown;
}

export interface PreferenceRow extends ValueRow {
  /** What an admin has set goes into a full backup. */
  backedUp: boolean;
}

interface Tables extends PieceTables {
  patternRecords: Table<PatternRecord, string>;
  referenceRecords: Table<ReferenceRecord, string>;
  /** Derived from the two tables of records, in the transaction that changes them. */
  patterns: Table<ResolvedPattern, string>;
  plannedLines: Table<LineRecord, string>;
  people: Table<PersonRecord, string>;
  photos: Table<ImageRow, string>;
  thumbnails: Table<ImageRow, string>;
  embeddings: Table<EmbeddingRow, [modelId: string, hash: string]>;
  /** By model id: the manifest, and the ONNX file. */
  models: Table<ValueRow, string>;
  modelFiles: Table<ValueRow, string>;
  /** The store's own single values; see state.ts. */
  state: Table<ValueRow, string>;
  preferences: Table<PreferenceRow, string>;
  accounts: Table<AccountRow, string>;
  session: Table<SessionRow, string>;
  retries: Table<RetryRow, string>;
  /** Written through activity.ts, which keeps the tallies in step. */
  scans: Table<ScanRow, string>;
  tallies: Table<Tally, [day: string, device: string]>;
  scanThumbnails: Table<ImageRow, string>;
  scanPhotos: Table<ImageRow, string>;
  corrections: Table<Correction, string>;
  correctionPhotos: Table<ImageRow, string>;
  orders: Table<OrderRecord, string>;
}

export const DEVICE_NAME_KEY = 'device-name';

export const db = new Dexie('grainmatch') as Dexie & Tables;

// A released version is never edited: add the next one, and its fixture.
db.version(1).stores({
  patternRecords: 'id',
  referenceRecords: 'id, patternId',
  patterns: 'id, key, *members',
  photos: 'id',
  thumbnails: 'id',
  embeddings: '[modelId+hash]',
  models: 'key',
  modelFiles: 'key',
  state: 'key',
  preferences: 'key',
  accounts: 'id, &key, role',
  session: 'id',
  retries: 'key, at',
  scans:
    'id, at, alarmAt, [verdict+at], [device+at], [device+verdict+at], [answer.key+at], [answer.patternId+at]',
  tallies: '[day+device], device',
  scanThumbnails: 'id',
  scanPhotos: 'id',
  corrections: 'id, at, [status+at], scanId',
  correctionPhotos: 'id',
});

db.version(2)
  .stores({
    scans:
      'id, at, alarmAt, [verdict+at], [device+at], [device+verdict+at], [answer.key+at], [answer.patternId+at], [grade+at], [orderKey+at], [orderKey+expected.patternId+grade]',
  })
  .upgrade(upgradeTo2);

db.version(3)
  .stores({
    scans:
      'id, at, alarmAt, [verdict+at], [device+at], [device+verdict+at], [answer.key+at], [answer.patternId+at], [grade+at], [orderKey+at], [orderKey+expected.patternId+grade], [run+runGrade]',
    orders: 'id, deviceTag',
  })
  .upgrade(upgradeTo3);

db.version(4)
  .stores({
    plannedLines: 'id, status',
    people: 'id',
    scans:
      'id, at, alarmAt, arrivedAt, [verdict+at], [device+at], [device+verdict+at], [answer.key+at], [answer.patternId+at], [correctedFrom+at], [grade+at], [orderKey+at], [run+runGrade]',
    pieceHours: 'hour, [hour+writes], unsavedAt',
    lineTotals: 'id, orderKey',
  })
  .upgrade(upgradeTo4);

db.use(abortWhenFrozen());
if ('WorkerGlobalScope' in globalThis && isWebKit()) takeTurns(db);
reconnectWhenLost(db);

db.on('populate', (transaction) => {
  const value = `Tablet ${randomId(2).toUpperCase()}`;
  return transaction.table('preferences').add({ key: DEVICE_NAME_KEY, value, backedUp: false });
});
