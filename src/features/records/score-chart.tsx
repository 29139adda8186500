import type { JSX } from 'solid-js';
import { formatScore } from '../../i18n/format';
import { VERDICTS, type Verdict } from '../../matching/types';
import { SCORE_BINS } from '../../store/records/tally';
import { Histogram } from '../../ui/charts/charts';
import type { Series } from '../../ui/charts/types';
import { text as common } from '../common/messages';
import { VERDICT_APPEARANCES } from '../common/verdict-badge';
import { text } from './messages';

/** A series for each verdict that has values. */
export function verdictSeries(valuesOf: (verdict: Verdict) => Series['values'] | undefined): Series[] {
  return VERDICTS.flatMap((verdict) => {
    const values = valuesOf(verdict);
    return values
      ? { label: common().verdict[verdict], tone: VERDICT_APPEARANCES[verdict].tone, values }
      : [];
  });
}

/** The best scores of many scans, by verdict. */
export function ScoreChart(props: {
  bins: Partial<Record<Verdict, number[]>>;
  threshold: number;
}): JSX.Element {
  return (
    <Histogram
      label={text().scores}
      stacked
      from={0}
      binWidth={1 / SCORE_BINS}
      series={verdictSeries((verdict) => props.bins[verdict])}
      xAxis={{ title: text().score, format: formatScore }}
      yAxis={{ title: text().scans, whole: true }}
      marker={{ x: props.threshold, label: text().threshold(formatScore(props.threshold)) }}
    />
  );
}
