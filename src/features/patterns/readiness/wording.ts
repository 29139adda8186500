import { formatList } from '../../../i18n/format';
import type { Tone } from '../../../ui/types';
import { text } from './messages';
import type { Readiness } from './readiness';

export const TONES: Record<Readiness['state'], Tone> = {
  untaught: 'neutral',
  confused: 'warn',
  'needs-dye': 'info',
  ready: 'good',
};

export function wordsOf({ state, rivals }: Readiness): string {
  if (state === 'confused') return text().confusedWith(formatList(rivals.map(({ code }) => code)));
  return { untaught: text().untaught, 'needs-dye': text().needsDye, ready: text().ready }[state];
}
