import Check from 'lucide-solid/icons/check';
import CircleHelp from 'lucide-solid/icons/circle-question-mark';
import RotateCcw from 'lucide-solid/icons/rotate-ccw';
import X from 'lucide-solid/icons/x';
import type { JSX } from 'solid-js';
import type { Verdict } from '../../matching/types';
import type { Grade } from '../../pack/activity';
import { Badge } from '../../ui/notice';
import type { Icon, Tone } from '../../ui/types';
import { text } from './messages';

/** Each verdict has its own shape, so that it reads without colour. */
export const VERDICT_APPEARANCES: Record<Verdict, { tone: Tone; icon: Icon }> = {
  match: { tone: 'good', icon: Check },
  uncertain: { tone: 'warn', icon: CircleHelp },
  unknown: { tone: 'bad', icon: X },
  retake: { tone: 'info', icon: RotateCcw },
};

export const GRADE_APPEARANCES: Record<Grade, { tone: Tone; icon: Icon }> = {
  pass: VERDICT_APPEARANCES.match,
  fail: VERDICT_APPEARANCES.unknown,
  unsure: VERDICT_APPEARANCES.uncertain,
};

export function VerdictBadge(props: { verdict: Verdict }): JSX.Element {
  return <Badge {...VERDICT_APPEARANCES[props.verdict]}>{text().verdict[props.verdict]}</Badge>;
}
