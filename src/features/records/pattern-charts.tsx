import { A } from '@solidjs/router';
import { createMemo, createSignal, Index, Show, type JSX } from 'solid-js';
import { formatNumber, formatPercent } from '../../i18n/format';
import type { LogFilter } from '../../store/log';
import type { PatternCount } from '../../store/statistics';
import { Button } from '../../ui/button';
import { Card } from '../../ui/page';
import type { Tone } from '../../ui/types';
import styles from './dashboard.module.css';
import { logAddress } from './log-address';
import { text } from './messages';

const FIRST_BARS = 6;
const MORE_BARS = 30;

interface PatternChartProps {
  patterns: PatternCount[];
  /** What the dashboard covers, for the links to the log. */
  scope: LogFilter;
}

interface BarsProps extends PatternChartProps {
  tone: Tone;
  empty: string;
  lengthOf: (pattern: PatternCount) => number;
  describe: (pattern: PatternCount) => string;
}

/** Lying bars, so that long codes have room. Each leads to its pattern's scans. */
function PatternBars(props: BarsProps): JSX.Element {
  const [limit, setLimit] = createSignal(FIRST_BARS);
  const shown = createMemo(() => props.patterns.slice(0, limit()));
  const largest = createMemo(() => Math.max(...shown().map(props.lengthOf)));
  return (
    <Show when={shown().length > 0} fallback={<p class="muted">{props.empty}</p>}>
      <ol class="plain-list" data-tone={props.tone}>
        <Index each={shown()}>
          {(pattern) => (
            <li>
              <A href={logAddress({ ...props.scope, pattern: pattern().code })} class={styles.bar}>
                <strong class="truncate">{pattern().code}</strong>{' '}
                <span class="muted small">{props.describe(pattern())}</span>
                <span
                  class={styles.fill}
                  style={{ width: `${(100 * props.lengthOf(pattern())) / largest()}%` }}
                />
              </A>
            </li>
          )}
        </Index>
      </ol>
      <Show when={props.patterns.length > limit()}>
        <Button variant="quiet" onClick={() => setLimit(limit() + MORE_BARS)}>
          {text().showMore}
        </Button>
      </Show>
    </Show>
  );
}

export function MostScanned(props: PatternChartProps): JSX.Element {
  return (
    <Card title={text().mostScanned}>
      <PatternBars
        {...props}
        tone="accent"
        empty={text().noPatterns}
        lengthOf={({ scans }) => scans}
        describe={({ scans }) => formatNumber(scans)}
      />
    </Card>
  );
}

export function MostCorrected(props: PatternChartProps): JSX.Element {
  const rateOf = ({ corrected, scans }: PatternCount): number => corrected / scans;
  // Ranked as if each had ten more good scans: one in one is a high rate, but tells little.
  const weightOf = ({ corrected, scans }: PatternCount): number => corrected / (scans + 10);
  const ranked = createMemo(() =>
    props.patterns.filter(({ corrected }) => corrected > 0).sort((a, b) => weightOf(b) - weightOf(a)),
  );
  return (
    <Card title={text().mostCorrected} lead={text().mostCorrectedLead}>
      <PatternBars
        patterns={ranked()}
        scope={props.scope}
        tone="bad"
        empty={text().noCorrections}
        lengthOf={rateOf}
        describe={(pattern) =>
          `${formatPercent(rateOf(pattern), 1)} · ${text().outOf(pattern.corrected, pattern.scans)}`
        }
      />
    </Card>
  );
}
