import { createSignal, type JSX } from 'solid-js';
import { formatDate, formatNumber, formatPercent } from '../../i18n/format';
import { VERDICTS } from '../../matching/types';
import { startOfDay } from '../../store/records/scan-rows';
import { sum, type Statistics } from '../../store/records/statistics';
import { Chart } from '../../ui/charts/charts';
import type { ChartProps } from '../../ui/charts/types';
import { Card } from '../../ui/page';
import { Segments } from '../../ui/segments';
import { text } from './messages';
import { verdictSeries } from './score-chart';

/** Steps are numbered, because days are not all of one length. */
function timeline({ days, verdicts }: Statistics): Pick<ChartProps, 'x' | 'xAxis'> {
  const nameOfHour = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;
  const nameOfDay = (step: number): string =>
    formatDate(startOfDay(days[0]!, step), { day: 'numeric', month: 'short' });
  return {
    x: verdicts.match.map((_count, step) => step),
    xAxis: {
      whole: true,
      ...(days.length === 1
        ? { title: text().hour, format: nameOfHour }
        : { title: text().day, format: nameOfDay }),
    },
  };
}

export function VerdictChart(props: { statistics: Statistics }): JSX.Element {
  const [view, setView] = createSignal<'shares' | 'counts'>('shares');
  const shareAt = (count: number, step: number): number | null => {
    const total = sum(VERDICTS.map((verdict) => props.statistics.verdicts[verdict][step] ?? 0));
    return total > 0 ? count / total : null;
  };
  return (
    <Card
      title={text().verdicts}
      actions={
        <Segments
          label={text().show}
          options={{ shares: text().asShares, counts: text().asCounts }}
          value={view()}
          onValue={setView}
        />
      }
    >
      <Chart
        kind="bars"
        label={text().verdicts}
        stacked
        {...timeline(props.statistics)}
        series={verdictSeries((verdict) => {
          const counts = props.statistics.verdicts[verdict];
          return view() === 'shares' ? counts.map(shareAt) : counts;
        })}
        yAxis={
          view() === 'shares'
            ? { title: text().share, max: 1, format: formatPercent }
            : { title: text().scans, whole: true }
        }
      />
    </Card>
  );
}

export function LatencyChart(props: { statistics: Statistics }): JSX.Element {
  const daily = (figure: 'mean' | 'p95'): (number | null)[] =>
    props.statistics.dailyLatency.map((latency) => latency?.[figure] ?? null);
  return (
    <Card title={text().speed} lead={text().speedLead}>
      <Chart
        kind="line"
        label={text().speed}
        {...timeline(props.statistics)}
        series={[
          { label: text().mean, tone: 'accent', values: daily('mean') },
          { label: 'p95', tone: 'info', values: daily('p95') },
        ]}
        yAxis={{ title: text().milliseconds, whole: true, format: formatNumber }}
      />
    </Card>
  );
}
