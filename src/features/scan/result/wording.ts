import { formatList } from '../../../i18n/format';
import { gradeOf, grainReasonOf, personSaid, possiblePatterns, reasonOf } from '../../../pack/grade';
import type { Answer } from '../../../piece/types';
import type { Icon, Tone } from '../../../ui/types';
import { reasonInWords, text as common } from '../../common/messages';
import { GRADE_APPEARANCES, VERDICT_APPEARANCES } from '../../common/verdict-badge';
import { text } from './messages';

/** `extra` is a pass beyond the order's quantity. */
export type Judged = Answer & { extra?: boolean };

export interface Wording {
  tone: Tone;
  icon: Icon;
  /** Above the headline, where the headline is not the verdict itself. */
  label?: string;
  /** What is read from across the table. */
  headline: string;
  detail?: string;
  /** How sure it is, who decided, or why it is not counted. */
  note?: string;
}

/** The patterns that the answer names: one for a match, the contenders when not sure, otherwise none. */
export function namedCodes(scan: Judged): string[] {
  return possiblePatterns(scan).map(({ code }) => code);
}

/** Whether its grade stands in no count, which the screen shows by a paler colour. */
export function isTentative(scan: Judged): boolean {
  return Boolean(scan.uncounted ?? scan.undone);
}

function wordsFor(scan: Judged): Partial<Wording> & { headline: string } {
  const { verdict, grade, reason: reasons } = common();
  const codes = formatList(namedCodes(scan), 'disjunction');
  const reason = reasonOf(scan);
  switch (reason) {
    case null: {
      if (scan.expected) return { headline: grade.pass, detail: scan.extra ? text().extra(codes) : codes };
      const detail = scan.candidates.find(({ code }) => code === codes)?.name;
      return { label: personSaid(scan) ? undefined : verdict.match, headline: codes, detail };
    }
    // The verdict stays the headline: a large code would be taken for the answer.
    case 'doubt':
      return { headline: verdict.uncertain, detail: text().maybe(codes) };
    case 'shade':
      return { headline: verdict.uncertain, detail: reasons.shade };
    case 'unapproved':
      return { headline: reasons.unapproved, detail: grainReasonOf(scan) ? text().maybe(codes) : codes };
    case 'two-pieces':
      return { headline: text().separate, detail: text().twoPieces };
    case 'pattern':
      return { headline: grade.fail, detail: text().looksLike(codes) };
    case 'colour':
      return { headline: grade.fail, detail: reasonInWords(reason, scan) };
    case 'unconfirmed':
    case 'stranger':
      // What nobody has counted may be only the table, and has not failed.
      if (scan.uncounted) return { ...VERDICT_APPEARANCES.unknown, headline: verdict.unknown };
      if (scan.expected) return { headline: grade.fail, detail: verdict.unknown };
      return { headline: verdict.unknown, detail: personSaid(scan) === null ? undefined : text().noneHelp };
    case 'unread': {
      const { retakeReason } = scan.outcome;
      const detail = retakeReason ? common().retake[retakeReason] : text().lifted;
      if (scan.mode === 'station') return { headline: reasons.unread, detail };
      return { ...VERDICT_APPEARANCES.retake, headline: verdict.retake, detail };
    }
  }
}

function noteOn(scan: Judged): string | undefined {
  const reason = reasonOf(scan);
  if (scan.uncounted === 'unstored') return text().uncounted.unstored;
  if (scan.uncounted && reason === 'unread') return scan.expected ? text().notCounted : undefined;
  if (scan.uncounted) return text().uncounted[scan.expected ? 'live' : 'unlogged'];
  if (scan.undone) return text().uncounted.undone;
  if (scan.repeated) return text().repeated;
  if (scan.colourSample === scan.id) return text().ordersColour;
  if (personSaid(scan) !== undefined || scan.colourAccepted !== undefined) return text().yourDecision;
  if (scan.byApproved && reason === null) return text().likeApproved;
  const isSure =
    reason === null || reason === 'stranger' || (reason === 'pattern' && scan.verdict === 'match');
  return isSure ? common().confidence[scan.outcome.confidence] : undefined;
}

export function wordingOf(scan: Judged): Wording {
  const wording = { ...GRADE_APPEARANCES[gradeOf(scan)], ...wordsFor(scan), note: noteOn(scan) };
  if (scan.uncounted !== 'unstored') return wording;
  // A piece without a row must never look as if it had passed.
  const isCount = scan.expected !== null || scan.mode === 'station';
  return {
    ...wording,
    ...GRADE_APPEARANCES.unsure,
    ...(isCount && { label: undefined, headline: text().notCounted, detail: undefined }),
  };
}

/** The result as one line, for a screen reader, a message or a notification. */
export function sentenceOf(scan: Judged): string {
  const { label, headline, detail, note } = wordingOf(scan);
  return [label ? `${label}: ${headline}` : headline, detail, note].filter(Boolean).join(' · ');
}
