import { VERDICTS } from '../../matching/types';
import type { LogCursor, LogFilter } from '../../store/records/log';
import { GRADES } from '../../pack/vocabulary';

type Query = Partial<Record<string, string | string[]>>;
type Changes = Record<string, string | undefined>;

function textOf(value: Query[string]): string | undefined {
  return (typeof value === 'string' && value) || undefined;
}

function dayIn(value: Query[string]): string | undefined {
  const day = textOf(value);
  return day && /^\d{4}-\d\d-\d\d$/.test(day) && !Number.isNaN(Date.parse(day)) ? day : undefined;
}

/** An address can be typed or cut short, so whatever makes no sense is left out. */
export function filterIn(query: Query): LogFilter {
  return {
    pattern: textOf(query.pattern),
    correctedFrom: textOf(query.correctedFrom),
    verdict: VERDICTS.find((verdict) => verdict === query.verdict),
    order: textOf(query.order),
    grade: GRADES.find((grade) => grade === query.grade),
    device: textOf(query.device),
    alarms: query.alarms === '1',
    from: dayIn(query.from),
    to: dayIn(query.to),
  };
}

export function cursorIn(query: Query): LogCursor | undefined {
  const [, towards, at, id] = /^(older|newer)_(\d+(?:\.\d+)?)_(.+)$/s.exec(textOf(query.page) ?? '') ?? [];
  return id ? { towards: towards as LogCursor['towards'], at: Number(at), id } : undefined;
}

/** Names every parameter, so that the router drops those that are no longer set. */
export function queryOf(
  { pattern, correctedFrom, verdict, order, grade, device, alarms, from, to }: LogFilter,
  cursor?: LogCursor,
): Changes {
  const page = cursor && [cursor.towards, cursor.at, cursor.id].join('_');
  return {
    pattern,
    correctedFrom,
    verdict,
    order,
    grade,
    device,
    alarms: alarms ? '1' : undefined,
    from,
    to,
    page,
  };
}

export function logAddress(filter: LogFilter): string {
  const set = Object.entries(queryOf(filter)).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `/admin/logs?${new URLSearchParams(set)}`;
}
