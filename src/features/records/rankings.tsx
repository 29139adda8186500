import { A } from '@solidjs/router';
import { createMemo, createSignal, Index, Show, type JSX } from 'solid-js';
import { formatNumber, formatPercent } from '../../i18n/format';
import type { LogFilter } from '../../store/records/log';
import type { PatternCount, Statistics } from '../../store/records/statistics';
import { Button } from '../../ui/button';
import { Card } from '../../ui/page';
import type { Tone } from '../../ui/types';
import styles from './dashboard.module.css';
import { logAddress } from './log-address';
import { text } from './messages';

const FIRST_BARS = 6;
const MORE_BARS = 30;

interface RankingProps {
  statistics: Statistics;
  /** What the dashboard covers, for the links to the log. */
  scope: LogFilter;
}

interface Bar {
  name: string;
  /** Worded only for the bars that show: for 2,000 patterns that takes a quarter of a second. */
  amount: () => string;
  length: number;
  /** Its scans. */
  filter: LogFilter;
}

/** Lying bars, so that long codes have room. Each leads to its scans. The longest fills the width. */
function Bars(props: { bars: Bar[]; tone: Tone; empty: string }): JSX.Element {
  const [limit, setLimit] = createSignal(FIRST_BARS);
  const bars = createMemo(() => props.bars);
  const shown = createMemo(() => bars().slice(0, limit()));
  const largest = createMemo(() => Math.max(...shown().map(({ length }) => length)));
  return (
    <Show when={shown().length > 0} fallback={<p class="muted">{props.empty}</p>}>
      <ol class="plain-list" data-tone={props.tone}>
        <Index each={shown()}>
          {(bar) => (
            <li>
              <A href={logAddress(bar().filter)} class={styles.bar}>
                <strong class="truncate">{bar().name}</strong>{' '}
                <span class="muted small">{bar().amount()}</span>
                <Show when={bar().length > 0}>
                  <span class={styles.fill} style={{ width: `${(100 * bar().length) / largest()}%` }} />
                </Show>
              </A>
            </li>
          )}
        </Index>
      </ol>
      <Show when={bars().length > limit()}>
        <Button variant="quiet" onClick={() => setLimit(limit() + MORE_BARS)}>
          {text().showMore}
        </Button>
      </Show>
    </Show>
  );
}

function byRate(patterns: PatternCount[], part: 'corrected' | 'doubts', filter: LogFilter): Bar[] {
  // Ranked as if each had ten more good scans: one in one is a high rate, but tells little.
  const weightOf = (pattern: PatternCount): number => pattern[part] / (pattern.scans + 10);
  return patterns
    .filter((pattern) => pattern[part] > 0)
    .sort((a, b) => weightOf(b) - weightOf(a))
    .map(({ code, scans, [part]: count }) => ({
      name: code,
      amount: () => `${formatPercent(count / scans, 1)} · ${text().outOf(count, scans)}`,
      length: count / scans,
      filter: { ...filter, pattern: code },
    }));
}

export function MostDoubted(props: RankingProps): JSX.Element {
  const bars = (): Bar[] =>
    byRate(props.statistics.patterns, 'doubts', { ...props.scope, verdict: 'uncertain' });
  return (
    <Card title={text().doubts} lead={text().doubtsLead}>
      <Bars bars={bars()} tone="warn" empty={text().noDoubts} />
    </Card>
  );
}

export function MostScanned(props: RankingProps): JSX.Element {
  const bars = (): Bar[] =>
    props.statistics.patterns.map(({ code, scans }) => ({
      name: code,
      amount: () => formatNumber(scans),
      length: scans,
      filter: { ...props.scope, pattern: code },
    }));
  return (
    <Card title={text().mostScanned}>
      <Bars bars={bars()} tone="accent" empty={text().noPatterns} />
    </Card>
  );
}

export function MostCorrected(props: RankingProps): JSX.Element {
  const bars = (): Bar[] => byRate(props.statistics.patterns, 'corrected', props.scope);
  return (
    <Card title={text().mostCorrected} lead={text().mostCorrectedLead}>
      <Bars bars={bars()} tone="bad" empty={text().noCorrections} />
    </Card>
  );
}
