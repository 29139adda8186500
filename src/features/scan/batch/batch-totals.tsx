import { createMemo, For, Show, type JSX } from 'solid-js';
import { formatNumber, formatPercent } from '../../../i18n/format';
import { codeKey } from '../../../pack/code';
import { listPatterns } from '../../../store/library/patterns';
import { Stat } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import type { Tone } from '../../../ui/types';
import { createLive } from '../../common/create-live';
import styles from './batch.module.css';
import type { Row } from './create-batch';
import { text } from './messages';
import { markingOf, type Mark, type Marking } from './totals';

const TONES: Record<Mark, Tone> = { right: 'good', wrong: 'bad', unsure: 'warn' };

/** For each row whose name holds the code of a taught pattern. */
export function createMarkings(rows: () => Row[]): () => Map<Row, Marking> {
  const patterns = createLive(listPatterns);
  const byKey = createMemo(() => {
    const taught = (patterns() ?? []).filter(({ referenceCount }) => referenceCount > 0);
    return new Map(taught.map(({ id, code }) => [codeKey(code), { patternId: id, code }]));
  });
  const markings = createMemo(
    () =>
      new Map(
        rows().flatMap((row) => {
          const marking = markingOf(row, byKey());
          return marking ? [[row, marking] as const] : [];
        }),
      ),
  );
  return markings;
}

/** Nothing unless some of the `photos` are named by a code. */
export function BatchTotals(props: { markings: Map<Row, Marking>; photos: number }): JSX.Element {
  const count = (mark: Mark): number =>
    [...props.markings.values()].filter((one) => one.mark === mark).length;
  return (
    <Show when={props.markings.size > 0}>
      <Card title={text().totals} lead={text().totalsLead(props.markings.size, props.photos)}>
        <div class={styles.totals}>
          <For each={Object.keys(TONES) as Mark[]}>
            {(mark) => (
              <Stat
                label={text().marks[mark]}
                value={formatNumber(count(mark))}
                hint={formatPercent(count(mark) / props.markings.size)}
                tone={count(mark) > 0 ? TONES[mark] : undefined}
              />
            )}
          </For>
        </div>
      </Card>
    </Show>
  );
}
