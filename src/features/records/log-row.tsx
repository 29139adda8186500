import BellRing from 'lucide-solid/icons/bell-ring';
import BadgeCheck from 'lucide-solid/icons/badge-check';
import PencilLine from 'lucide-solid/icons/pencil-line';
import Undo from 'lucide-solid/icons/undo-2';
import UserCheck from 'lucide-solid/icons/user-check';
import { Index, Match, Show, Switch, type JSX } from 'solid-js';
import { formatDateTime, formatMilliseconds, formatScore } from '../../i18n/format';
import type { ScanRow } from '../../store/records/scan-rows';
import { Badge } from '../../ui/notice';
import { text as common } from '../common/messages';
import { ScanThumbnail } from '../common/stored-photos';
import { GRADE_APPEARANCES, VerdictBadge } from '../common/verdict-badge';
import { correctionOf, decisionOf, isApprovedPiece, overrideInWords, whyNotPassed } from './log-csv';
import styles from './log.module.css';
import { text } from './messages';

export function ScanBadges(props: { scan: ScanRow }): JSX.Element {
  return (
    <span class={styles.badges}>
      {/* On an order, a match of another pattern is a failure and must not show green. */}
      <Switch fallback={<VerdictBadge verdict={props.scan.verdict} />}>
        <Match when={props.scan.grade}>
          {(grade) => <Badge {...GRADE_APPEARANCES[grade()]}>{common().grade[grade()]}</Badge>}
        </Match>
        <Match when={props.scan.undone}>
          <Badge icon={Undo}>{text().undone}</Badge>
        </Match>
      </Switch>
      <Show when={whyNotPassed(props.scan)}>{(reason) => <strong>{reason()}</strong>}</Show>
      <Show when={!isApprovedPiece(props.scan) && decisionOf(props.scan)}>
        {(decision) => <Badge icon={UserCheck}>{text().operatorSaid(decision())}</Badge>}
      </Show>
      <Show when={isApprovedPiece(props.scan)}>
        <Badge icon={BadgeCheck}>{text().approvedPiece}</Badge>
      </Show>
      <Show when={overrideInWords(props.scan)}>
        {(override) => (
          <Badge tone="warn" icon={UserCheck}>
            {text().override(override().parts, override().by)}
          </Badge>
        )}
      </Show>
      <Show when={props.scan.alarm}>
        <Badge tone="bad" icon={BellRing}>
          {text().alarm}
        </Badge>
      </Show>
      <Show when={correctionOf(props.scan)}>
        {(code) => (
          <Badge icon={PencilLine}>
            {text().wasCorrected}: {code()}
          </Badge>
        )}
      </Show>
    </span>
  );
}

export function LogRow(props: { scan: ScanRow; onOpen: () => void }): JSX.Element {
  return (
    <button type="button" class={styles.row} onClick={() => props.onOpen()}>
      <ScanThumbnail scanId={props.scan.id} size={56} />
      <span class={styles.cells}>
        <ScanBadges scan={props.scan} />
        <span class={styles.scores}>
          <Index each={props.scan.candidates.slice(0, 2)}>
            {(candidate) => (
              <span
                class={candidate().patternId === props.scan.answer?.patternId ? styles.answer : 'muted small'}
              >
                <span class="truncate">{candidate().code}</span> {formatScore(candidate().score)}
              </span>
            )}
          </Index>
        </span>
        <span class={`muted small ${styles.facts}`}>
          <span>
            {formatDateTime(props.scan.at)} · {formatMilliseconds(props.scan.milliseconds)}
          </span>{' '}
          <span class="truncate">{[props.scan.user, props.scan.device].filter(Boolean).join(' · ')}</span>
          <Show when={props.scan.expected}>
            {(expected) => (
              <span class="truncate"> {text().orderFor(props.scan.order, expected().code)}</span>
            )}
          </Show>
        </span>
      </span>
    </button>
  );
}
