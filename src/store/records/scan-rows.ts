import { compareText } from '../../common/compare-text';
import type { Rule } from '../../matching/types';
import type { Correction, Grade, PatternLabel, ScanRecord } from '../../pack/activity';
import { codeKey } from '../../pack/code';
import { gradeOf, gradeOfRecord, type Facts } from '../../pack/grade';

/** A record with the fields that its indexes and tallies need. */
export interface ScanRow extends ScanRecord, Facts {
  /** Of a piece that counts for an order, and here with its correction taken into account. */
  grade?: Grade;
  /** What `grade` would be without the correction. */
  uncorrectedGrade?: Grade;
  /** Of a piece that counts for a `run`. */
  runGrade?: Grade;
  /** The local day and hour at the time of storing, so that a change of time zone moves no count. */
  day: string;
  hour: number;
  /** The pattern that it is filed under: the one that it was corrected to, or else `namedIn` it. */
  answer?: PatternLabel & { key: string };
  /** Of a corrected scan: the key of the code that is `namedIn` it. */
  correctedFrom?: string;
  /** When it came in, if its date was already past the log's retention. Its device's date may have been wrong. */
  arrivedAt?: number;
  /** The order's number, whatever its case and spacing. */
  orderKey?: string;
  /** Only alarms have it: IndexedDB cannot index a boolean. */
  alarmAt?: number;
  /** The library's rule at the time of storing: the scores of two rules are on different scales. */
  rule: Rule;
  /** Whether a correction that was not rejected disputes it. */
  corrected: boolean;
}

/** The local date, as `2026-01-31`. */
export function dayOf(time: number): string {
  const date = new Date(time);
  return new Date(time - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Local midnight, `later` days after `day`. Not every day has 24 hours. */
export function startOfDay(day: string, later = 0): number {
  const date = new Date(`${day}T00:00`);
  date.setDate(date.getDate() + later);
  return date.setHours(0);
}

type Dispute = Pick<Facts, 'correction' | 'correctedBy'>;

/** By the id of each scan that is disputed: the pattern that its latest correction names, and who named it. */
export function standingCorrections(corrections: Correction[]): Map<string, Dispute> {
  return new Map(
    corrections
      .filter(({ status, decision }) => status !== 'rejected' && !decision)
      .sort((a, b) => a.at - b.at || compareText(a.id, b.id))
      .map(({ scanId, corrected, user, device }) => [
        scanId,
        { correction: corrected, correctedBy: user ?? device },
      ]),
  );
}

/** Before any correction: the pattern that the operator chose, or else the one that the verdict named. */
export function namedIn({ verdict, candidates, chosen }: ScanRecord): PatternLabel | null {
  if (chosen !== undefined) return chosen;
  return verdict === 'match' || verdict === 'uncertain' ? (candidates[0] ?? null) : null;
}

export function rowOf(record: ScanRecord, rule: Rule, { correction, correctedBy }: Dispute = {}): ScanRow {
  const [named, corrected] = [namedIn(record), correction !== undefined];
  const answer = corrected ? correction : named;
  const facts = { ...record, ...(corrected && { correction, correctedBy }) };
  const [grade, uncorrectedGrade] = [gradeOfRecord(facts), gradeOfRecord(record)];
  delete facts.grade;
  return {
    ...facts,
    day: dayOf(record.at),
    hour: new Date(record.at).getHours(),
    ...(answer && { answer: { patternId: answer.patternId, code: answer.code, key: codeKey(answer.code) } }),
    ...(corrected && named && { correctedFrom: codeKey(named.code) }),
    ...(grade && { grade }),
    ...(corrected && uncorrectedGrade && { uncorrectedGrade }),
    ...(record.run && !record.undone && { runGrade: gradeOf(facts) }),
    ...(record.order && { orderKey: codeKey(record.order) }),
    ...(record.alarm && { alarmAt: record.at }),
    rule,
    corrected,
  };
}

export function recordOf(row: ScanRow): ScanRecord {
  const {
    day: _day,
    hour: _hour,
    answer: _answer,
    correctedFrom: _correctedFrom,
    arrivedAt: _arrivedAt,
    orderKey: _orderKey,
    alarmAt: _alarmAt,
    rule: _rule,
    corrected: _corrected,
    correction: _correction,
    correctedBy: _correctedBy,
    runGrade: _runGrade,
    uncorrectedGrade,
    ...record
  } = row;
  return uncorrectedGrade ? { ...record, grade: uncorrectedGrade } : record;
}
