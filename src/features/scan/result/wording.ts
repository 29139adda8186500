import { formatList } from '../../../i18n/format';
import type { Icon, Tone } from '../../../ui/types';
import { text as common } from '../../common/messages';
import { VERDICT_LOOKS } from '../../common/verdict-badge';
import type { Scan } from '../record-scan';
import { text } from './messages';

export const GRADE_LOOKS = {
  pass: VERDICT_LOOKS.match,
  fail: VERDICT_LOOKS.unknown,
  unsure: VERDICT_LOOKS.uncertain,
};

export type Judged = Pick<Scan, 'outcome' | 'candidates' | 'expected' | 'grade'>;

export interface Wording {
  tone: Tone;
  icon: Icon;
  /** Above the headline, where the headline is not the verdict itself. */
  label?: string;
  /** What is read from across the table. */
  headline: string;
  detail?: string;
}

/** The patterns that the verdict names: one for a match, the contenders when not sure, otherwise none. */
export function namedCodes({ outcome, candidates }: Judged): string[] {
  return candidates.slice(0, outcome.verdict === 'match' ? 1 : outcome.contenders).map(({ code }) => code);
}

function plainWording(scan: Judged): Wording {
  const { verdict, retakeReason } = scan.outcome;
  const look = VERDICT_LOOKS[verdict];
  const word = common().verdict[verdict];
  const codes = formatList(namedCodes(scan), 'disjunction');
  switch (verdict) {
    case 'match':
      return { ...look, label: word, headline: codes, detail: scan.candidates[0]?.name };
    // The verdict stays the headline: a large code would be taken for the answer.
    case 'uncertain':
      return { ...look, headline: word, detail: text().maybe(codes) };
    case 'unknown':
      return { ...look, headline: word, detail: text().noneHelp };
    case 'retake':
      return { ...look, headline: word, detail: common().retake[retakeReason ?? 'blurred'] };
  }
}

export function wordingOf(scan: Judged): Wording {
  if (!scan.expected || scan.grade === 'unsure') return plainWording(scan);
  const codes = formatList(namedCodes(scan), 'disjunction');
  if (scan.grade === 'pass') return { ...GRADE_LOOKS.pass, headline: text().pass, detail: codes };
  const detail = codes ? text().looksLike(codes) : common().verdict.unknown;
  return { ...GRADE_LOOKS.fail, headline: text().fail, detail };
}

/** The result as one line, for a screen reader, a message or a notification. */
export function sentenceOf(scan: Judged): string {
  const { label, headline, detail } = wordingOf(scan);
  const { verdict, confidence } = scan.outcome;
  const parts = [
    label ? `${label}: ${headline}` : headline,
    detail,
    verdict !== 'retake' && common().confidence[confidence],
  ];
  return parts.filter(Boolean).join(' · ');
}
