import { FEWEST_PATTERNS, FEWEST_TRIALS, type Evaluation } from '../matching/evaluation';
import type { Rates } from '../matching/rates';
import { counted } from './output';

interface Report extends Omit<Evaluation, 'confusions'> {
  confusions: { code: string; takenFor: string; count: number }[];
}

/** What --json prints. Its fields are named one by one, because they are kept for good. */
export function reportOf(evaluation: Evaluation, codeOf: (patternId: string) => string): Report {
  const { patterns, photos, nearDuplicates, knownTrials, strangerTrials, enough } = evaluation;
  const { top1, current, recommended, curve, scores } = evaluation;
  const confusions = evaluation.confusions.map(({ patternId, takenFor, count }) => ({
    code: codeOf(patternId),
    takenFor: codeOf(takenFor),
    count,
  }));
  const counts = { patterns, photos, nearDuplicates, knownTrials, strangerTrials };
  return { ...counts, enough, top1, current, recommended, curve, scores, confusions };
}

const BAR = 14;
const BANDS = 10;

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function row(label: string, cells: string[]): string {
  return label.padEnd(12) + cells.map((cell) => cell.padStart(11)).join('');
}

function ratesRow(label: string, { threshold, margin, right, wrong, stranger }: Rates): string {
  return row(label, [threshold.toFixed(2), margin.toFixed(2), ...[right, wrong, stranger].map(percent)]);
}

function plot({ right, wrong, stranger }: Report['scores']): string[] {
  const bandOf = (score: number): number => Math.max(0, Math.min(BANDS - 1, Math.floor(score * BANDS)));
  const line = (label: string, cells: string[]): string =>
    (label.padEnd(12) + cells.map((cell) => cell.padEnd(BAR + 8)).join('')).trimEnd();
  const bands = Array.from({ length: BANDS }, (_, i) => BANDS - 1 - i).map((band) => {
    const bars = [right, wrong, stranger].map((scores) => {
      const count = scores.filter((score) => bandOf(score) === band).length;
      return count === 0 ? '' : `${'#'.repeat(Math.ceil((BAR * count) / scores.length))} ${count}`;
    });
    const upper = ((band + 1) / BANDS).toFixed(1);
    return line(band === 0 ? `below ${upper}` : `${(band / BANDS).toFixed(1)} to ${upper}`, bars);
  });
  return [line('score', ['own pattern', 'best wrong pattern', 'as a stranger']), ...bands];
}

function conclusion({ enough, recommended }: Report): string {
  if (!enough) {
    return `Too few photos to tell: it takes ${FEWEST_PATTERNS} patterns, and ${FEWEST_TRIALS} different photos in patterns that have two or more.`;
  }
  if (!recommended)
    return 'No setting keeps wrong matches rare. Look for twin patterns and misfiled photos in Library health.';
  const [threshold, margin] = [recommended.threshold.toFixed(2), recommended.margin.toFixed(2)];
  return `Recommended: threshold ${threshold} and margin ${margin}. Enter them in the app's Settings, or give them to match.`;
}

export function reportInWords(report: Report): string {
  const { patterns, photos, nearDuplicates, knownTrials, strangerTrials, recommended, confusions } = report;
  const repeats = nearDuplicates > 0 ? ` (${counted(nearDuplicates, 'near-duplicate')} not asked)` : '';
  const library = `${counted(patterns, 'pattern')}, ${counted(photos, 'photo')}${repeats}.`;
  if (knownTrials === 0) return `${library}\n${conclusion(report)}`;
  const sections = [
    [
      library,
      `Asked ${counted(knownTrials, 'photo')} without the photo itself, and ${strangerTrials} without its whole pattern, as strangers.`,
      `The first candidate was right for ${percent(report.top1)}.`,
    ],
    plot(report.scores),
    [
      row('matches', ['threshold', 'margin', 'right', 'wrong', 'strangers']),
      ...report.curve.filter((_, step) => step % 10 === 0).map((rates) => ratesRow('', rates)),
      ratesRow('now', report.current),
      ...(recommended ? [ratesRow('recommended', recommended)] : []),
    ],
    confusions.map(
      ({ code, takenFor, count }) => `${code} was taken for ${takenFor} ${counted(count, 'time')}.`,
    ),
    [conclusion(report)],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n');
}
