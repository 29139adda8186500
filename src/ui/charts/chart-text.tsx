import { createUniqueId, Index, Show, type JSX } from 'solid-js';
import { text } from '../messages';
import { Disclosure } from '../page';
import { Table, type Column } from '../table';
import styles from './charts.module.css';
import { dashOf, HATCH_SIDE, hatchOf, tokenOf } from './looks';
import { formatOn } from './plot-options';
import type { ChartProps, Series } from './types';

function describeX(chart: ChartProps, x: number): string {
  return chart.describeX?.(x) ?? formatOn(chart.xAxis, x);
}

function describeY(chart: ChartProps, series: Series, at: number): string {
  const value = series.values[at] ?? null;
  return value === null ? '–' : formatOn(chart.yAxis, value);
}

function Swatch(props: { kind: ChartProps['kind']; series: Series; place: number }): JSX.Element {
  const id = createUniqueId();
  const line = <path d="M0 8H24" stroke-width="2.5" stroke-dasharray={dashOf(props.place).join(' ')} />;
  return (
    <svg width="24" height="16" style={{ stroke: `var(${tokenOf(props.series.tone)})` }} aria-hidden="true">
      <Show when={props.kind !== 'line'} fallback={line}>
        <pattern id={id} width={HATCH_SIDE} height={HATCH_SIDE} patternUnits="userSpaceOnUse">
          <path d={hatchOf(props.place).path} stroke-width={hatchOf(props.place).width} />
        </pattern>
        <rect x="0.5" y="0.5" width="23" height="15" rx="3" fill={`url(#${id})`} />
      </Show>
    </svg>
  );
}

export function Legend(props: { chart: ChartProps }): JSX.Element {
  return (
    <ul class={`plain-list small ${styles.legend}`}>
      <Index each={props.chart.series}>
        {(series, place) => (
          <li>
            <Swatch kind={props.chart.kind} series={series()} place={place} />
            {series().label}
          </li>
        )}
      </Index>
    </ul>
  );
}

/** The values under the pointer. */
export function Readout(props: { chart: ChartProps; at: number }): JSX.Element {
  return (
    <div class={`small ${styles.readout}`} data-left={props.at >= props.chart.x.length / 2}>
      <strong>{describeX(props.chart, props.chart.x[props.at] ?? 0)}</strong>
      <Index each={props.chart.series}>
        {(series) => (
          <p>
            {series().label}: {describeY(props.chart, series(), props.at)}
          </p>
        )}
      </Index>
    </div>
  );
}

/** The chart's numbers, for those who cannot see it or want them exactly. */
export function ChartTable(props: { chart: ChartProps }): JSX.Element {
  return (
    <Disclosure class={styles.details} summary={<span class="muted small">{text().asTable}</span>}>
      <div class={styles.scroller} tabindex="0" role="group" aria-label={props.chart.label}>
        <Table
          class="small"
          rows={[...props.chart.x.keys()]}
          columns={[
            [props.chart.xAxis.title, (at) => describeX(props.chart, props.chart.x[at] ?? 0)],
            ...props.chart.series.map((series): Column<number> => [
              series.label,
              (at) => describeY(props.chart, series, at),
            ]),
          ]}
        />
      </div>
    </Disclosure>
  );
}
