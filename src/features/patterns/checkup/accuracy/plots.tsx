import type { JSX } from 'solid-js';
import { formatPercent, formatScore } from '../../../../i18n/format';
import type { Evaluation } from '../../../../matching/evaluation';
import { Chart, Histogram } from '../../../../ui/charts/charts';
import type { Axis, Marker } from '../../../../ui/charts/types';
import { Card } from '../../../../ui/page';
import { BIN_WIDTH, binShares } from './bins';
import { text } from './messages';

export function Plots(props: { evaluation: Evaluation }): JSX.Element {
  const marker = (): Marker => {
    const { threshold } = props.evaluation.current;
    return { x: threshold, label: `${text().threshold} ${formatScore(threshold)}` };
  };
  const shares = (): Axis => ({ title: text().share, format: (share) => formatPercent(share, 1), min: 0 });
  const along = (figure: 'threshold' | 'right' | 'wrong' | 'stranger'): number[] =>
    props.evaluation.curve.map((rates) => rates[figure]);
  return (
    <div class="columns">
      <Card title={text().scores} lead={text().scoresLead}>
        <Histogram
          label={text().scores}
          from={0}
          binWidth={BIN_WIDTH}
          series={[
            { label: text().ownPattern, tone: 'good', values: binShares(props.evaluation.scores.right) },
            { label: text().otherPattern, tone: 'bad', values: binShares(props.evaluation.scores.wrong) },
            { label: text().asStranger, tone: 'info', values: binShares(props.evaluation.scores.stranger) },
          ]}
          xAxis={{ title: text().score, format: formatScore }}
          yAxis={shares()}
          marker={marker()}
        />
      </Card>
      <Card title={text().trade} lead={text().tradeLead}>
        <Chart
          kind="line"
          label={text().trade}
          x={along('threshold')}
          series={[
            { label: text().right, tone: 'good', values: along('right') },
            { label: text().wrong, tone: 'bad', values: along('wrong') },
            { label: text().stranger, tone: 'info', values: along('stranger') },
          ]}
          xAxis={{ title: text().threshold, format: formatScore }}
          yAxis={{ ...shares(), max: 1 }}
          marker={marker()}
        />
      </Card>
    </div>
  );
}
