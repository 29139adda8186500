import { A } from '@solidjs/router';
import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { formatNumber, formatPercent } from '../../i18n/format';
import type { LogFilter } from '../../store/records/log';
import type { PatternCount } from '../../store/records/statistics';
import { GrowingList } from '../../ui/keyed';
import { Card } from '../../ui/page';
import type { Tone } from '../../ui/types';
import styles from './dashboard.module.css';
import { logAddress } from './log-address';
import { text } from './messages';

const FIRST_BARS = 6;
const MORE_BARS = 30;

interface Bar {
  name: string;
  /** Worded only for the bars that show: for 2,000 patterns that takes a quarter of a second. */
  amount: () => string;
  length: number;
  /** Its scans. */
  filter: LogFilter;
}

/** Lying bars, so that long codes have room. Each leads to its scans. The longest fills the width. */
function Bars(props: { title: string; lead?: string; bars: Bar[]; tone: Tone; empty: string }): JSX.Element {
  const [shown, setShown] = createSignal(FIRST_BARS);
  const bars = createMemo(() => props.bars);
  const largest = createMemo(() =>
    Math.max(
      ...bars()
        .slice(0, shown())
        .map(({ length }) => length),
    ),
  );
  return (
    <Card title={props.title} lead={props.lead}>
      <Show when={bars().length > 0} fallback={<p class="muted">{props.empty}</p>}>
        <GrowingList
          items={bars()}
          keyOf={({ name }) => name}
          first={shown()}
          step={MORE_BARS}
          onGrow={setShown}
        >
          {(bar) => (
            <A href={logAddress(bar().filter)} class={styles.bar} data-tone={props.tone}>
              <strong class="truncate">{bar().name}</strong> <span class="muted small">{bar().amount()}</span>
              <span
                class={styles.fill}
                hidden={bar().length === 0}
                style={{ width: `${(100 * bar().length) / largest()}%` }}
              />
            </A>
          )}
        </GrowingList>
      </Show>
    </Card>
  );
}

function byRate(
  patterns: PatternCount[],
  [part, whole]: readonly ['corrected', 'named'] | readonly ['doubts', 'scans'],
  filterOf: (code: string) => LogFilter,
): Bar[] {
  // Ranked as if each had ten more good scans: one in one is a high rate, but tells little.
  const weightOf = (pattern: PatternCount): number => pattern[part] / (pattern[whole] + 10);
  return patterns
    .filter((pattern) => pattern[part] > 0)
    .sort((a, b) => weightOf(b) - weightOf(a))
    .map(({ code, [whole]: scans, [part]: count }) => ({
      name: code,
      amount: () => `${formatPercent(count / scans, 1)} · ${text().outOf(count, scans)}`,
      length: count / scans,
      filter: filterOf(code),
    }));
}

/** `scope` is what the dashboard covers, for the links to the log. */
export function Rankings(props: { patterns: PatternCount[]; scope: LogFilter }): JSX.Element {
  const doubted = (): Bar[] =>
    byRate(props.patterns, ['doubts', 'scans'], (pattern) => ({
      ...props.scope,
      verdict: 'uncertain',
      pattern,
    }));
  const corrected = (): Bar[] =>
    byRate(props.patterns, ['corrected', 'named'], (correctedFrom) => ({ ...props.scope, correctedFrom }));
  const scanned = (): Bar[] =>
    props.patterns
      .filter(({ scans }) => scans > 0)
      .map(({ code, scans }) => ({
        name: code,
        amount: () => formatNumber(scans),
        length: scans,
        filter: { ...props.scope, pattern: code },
      }));
  return (
    <div class={`columns ${styles.pair}`}>
      <Bars
        title={text().doubts}
        lead={text().doubtsLead}
        bars={doubted()}
        tone="warn"
        empty={text().noDoubts}
      />
      <Bars title={text().mostScanned} bars={scanned()} tone="accent" empty={text().noPatterns} />
      <Bars
        title={text().mostCorrected}
        lead={text().mostCorrectedLead}
        bars={corrected()}
        tone="bad"
        empty={text().noCorrections}
      />
    </div>
  );
}
