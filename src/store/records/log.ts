import { compareText } from '../../common/compare-text';
import type { Verdict } from '../../matching/types';
import type { Grade } from '../../pack/activity';
import { codeKey } from '../../pack/code';
import { requireAdmin } from '../accounts/access';
import { db } from '../database';
import { startOfDay, type ScanRow } from './scan-rows';

export interface LogFilter {
  /** The code of the pattern that a scan is filed under. */
  pattern?: string;
  /** The code that a corrected scan had before. */
  correctedFrom?: string;
  verdict?: Verdict;
  /** An order's number. */
  order?: string;
  grade?: Grade;
  device?: string;
  alarms?: boolean;
  /** Local days, both included, as `2026-01-31`. */
  from?: string;
  to?: string;
}

/** Pages hang on a row, not on a number, so new scans shift nothing and a deep page costs no more. */
export interface LogCursor {
  towards: 'older' | 'newer';
  at: number;
  id: string;
}

export interface LogPage {
  /** Newest first. */
  rows: ScanRow[];
  older: LogCursor | null;
  newer: LogCursor | null;
}

/** An index that ends in the time, and the values of its other fields. */
type Path = [index: string, ...values: string[]];

/** A pattern is looked up by its ids as well, so that its scans survive a new code or a merge. */
async function narrowestPaths({
  pattern,
  correctedFrom,
  order,
  grade,
  alarms,
  device,
  verdict,
}: LogFilter): Promise<Path[]> {
  if (pattern) {
    const key = codeKey(pattern);
    const ids = (await db.patterns.where('key').equals(key).first())?.members ?? [];
    return [['[answer.key+at]', key], ...ids.map((id): Path => ['[answer.patternId+at]', id])];
  }
  if (correctedFrom) return [['[correctedFrom+at]', codeKey(correctedFrom)]];
  if (order) return [['[orderKey+at]', codeKey(order)]];
  if (grade) return [['[grade+at]', grade]];
  if (alarms) return [['alarmAt']];
  if (device && verdict) return [['[device+verdict+at]', device, verdict]];
  if (device) return [['[device+at]', device]];
  return [verdict ? ['[verdict+at]', verdict] : ['at']];
}

function compareAge(a: Pick<ScanRow, 'at' | 'id'>, b: Pick<ScanRow, 'at' | 'id'>): number {
  return a.at - b.at || compareText(a.id, b.id);
}

/** Up to `limit` rows beyond the cursor, nearest first. */
async function walk(filter: LogFilter, cursor: LogCursor | undefined, limit: number): Promise<ScanRow[]> {
  const direction = cursor?.towards === 'newer' ? 1 : -1;
  let earliest = filter.from ? startOfDay(filter.from) : -Infinity;
  let latest = filter.to ? startOfDay(filter.to, 1) - 1 : Infinity;
  if (cursor?.towards === 'newer') earliest = Math.max(earliest, cursor.at);
  if (cursor?.towards === 'older') latest = Math.min(latest, cursor.at);
  const orderKey = filter.order && codeKey(filter.order);
  const fits = (row: ScanRow): boolean =>
    (!cursor || compareAge(row, cursor) * direction > 0) &&
    (!filter.correctedFrom || row.correctedFrom === codeKey(filter.correctedFrom)) &&
    (!filter.verdict || row.verdict === filter.verdict) &&
    (!filter.order || row.orderKey === orderKey) &&
    (!filter.grade || row.grade === filter.grade) &&
    (!filter.device || row.device === filter.device) &&
    (!filter.alarms || row.alarm);
  const follow = ([index, ...values]: Path): Promise<ScanRow[]> => {
    const keyAt = (time: number): unknown => (values.length > 0 ? [...values, time] : time);
    const range = db.scans.where(index).between(keyAt(earliest), keyAt(latest), true, true);
    return (direction > 0 ? range : range.reverse()).filter(fits).limit(limit).toArray();
  };
  const found = await Promise.all((await narrowestPaths(filter)).map(follow));
  const distinct = new Map(found.flat().map((row) => [row.id, row]));
  return [...distinct.values()].sort((a, b) => compareAge(a, b) * direction).slice(0, limit);
}

export async function readLogPage(filter: LogFilter, size: number, cursor?: LogCursor): Promise<LogPage> {
  const found = await walk(filter, cursor, size + 1);
  // A step that reaches the top, or whose rows have gone, shows the whole first page.
  const least = cursor?.towards === 'newer' ? size + 1 : 1;
  if (cursor && found.length < least) return readLogPage(filter, size);
  const rows = found.slice(0, size).sort((a, b) => compareAge(b, a));
  const step = (towards: LogCursor['towards'], { at, id }: ScanRow): LogCursor => ({ towards, at, id });
  return {
    rows,
    older: found.length > size ? step('older', rows.at(-1)!) : null,
    newer: cursor ? step('newer', rows[0]!) : null,
  };
}

const EXPORT_BATCH = 2000;

/** Every row that fits, newest first, in batches. */
export async function* exportLog(filter: LogFilter): AsyncGenerator<ScanRow[]> {
  await requireAdmin();
  let rows = await walk(filter, undefined, EXPORT_BATCH);
  while (rows.length > 0) {
    yield rows;
    const { at, id } = rows.at(-1)!;
    rows = await walk(filter, { towards: 'older', at, id }, EXPORT_BATCH);
  }
}

/** The names of the devices that have scans in the log. */
export async function listLogDevices(): Promise<string[]> {
  return [...new Set(await db.tallies.orderBy('device').keys())] as string[];
}
