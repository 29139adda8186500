import BellRing from 'lucide-solid/icons/bell-ring';
import PencilLine from 'lucide-solid/icons/pencil-line';
import { Index, Show, type JSX } from 'solid-js';
import { formatDateTime, formatMilliseconds, formatScore } from '../../i18n/format';
import type { ScanRow } from '../../store/scan-rows';
import { scanImage } from '../../store/scans';
import { Badge } from '../../ui/notice';
import { Photo } from '../../ui/photo';
import { createLive } from '../common/create-live';
import { VerdictBadge } from '../common/verdict-badge';
import styles from './log.module.css';
import { text } from './messages';

export function ScanBadges(props: { scan: ScanRow }): JSX.Element {
  return (
    <span class={styles.badges}>
      <VerdictBadge verdict={props.scan.verdict} />
      <Show when={props.scan.alarm}>
        <Badge tone="bad" icon={BellRing}>
          {text().alarm}
        </Badge>
      </Show>
      <Show when={props.scan.corrected}>
        <Badge icon={PencilLine}>{text().wasCorrected}</Badge>
      </Show>
    </span>
  );
}

export function LogRow(props: { scan: ScanRow; onOpen: () => void }): JSX.Element {
  const thumbnail = createLive(
    () => props.scan.id,
    (id) => scanImage(id, 'thumbnail'),
  );
  return (
    <button type="button" class={styles.row} onClick={() => props.onOpen()}>
      <Photo picture={thumbnail()} alt="" size={56} />
      <span class={styles.cells}>
        <ScanBadges scan={props.scan} />
        <span class={styles.scores}>
          <Index each={props.scan.candidates.slice(0, 2)}>
            {(candidate, place) => (
              <span class={place === 0 && props.scan.answer ? styles.answer : 'muted small'}>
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
        </span>
      </span>
    </button>
  );
}
