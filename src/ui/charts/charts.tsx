import 'uplot/dist/uPlot.min.css';
import { createEffect, createSignal, onCleanup, onMount, Show, untrack, type JSX } from 'solid-js';
import uPlot from 'uplot';
import { isDark } from '../theme';
import { ChartTable, Legend, Readout } from './chart-text';
import styles from './charts.module.css';
import { formatOn, plotData, plotOptions } from './plot-options';
import type { ChartKind, ChartProps } from './types';

const HEIGHT = 220;

function Chart(props: { kind: ChartKind; chart: ChartProps }): JSX.Element {
  let frame!: HTMLDivElement;
  const [width, setWidth] = createSignal(0);
  const [pointed, setPointed] = createSignal<number | null>(null);

  const name = (): string => [props.chart.label, props.chart.marker?.label].filter(Boolean).join('. ');

  onMount(() => {
    const observer = new ResizeObserver(() => setWidth(frame.clientWidth));
    observer.observe(frame);
    onCleanup(() => observer.disconnect());
  });
  createEffect(() => {
    // The colours are read once for each plot, so a new theme needs a new plot.
    isDark();
    const size = (): { width: number; height: number } => ({ width: width(), height: HEIGHT });
    const options = { ...plotOptions(props.kind, { ...props.chart }, setPointed), ...untrack(size) };
    const plot = new uPlot(options, plotData(props.chart), frame);
    createEffect(() => plot.setSize(size()));
    onCleanup(() => plot.destroy());
  });

  return (
    <figure class={styles.chart}>
      <Show when={props.chart.series.length > 1}>
        <Legend kind={props.kind} chart={props.chart} />
      </Show>
      <div class={styles.plot} role="img" aria-label={name()}>
        <div ref={frame} style={{ height: `${HEIGHT}px` }} />
        <Show when={pointed() !== null}>
          <Readout chart={props.chart} at={pointed() ?? 0} />
        </Show>
      </div>
      <ChartTable chart={props.chart} />
    </figure>
  );
}

export function LineChart(props: ChartProps): JSX.Element {
  return <Chart kind="line" chart={props} />;
}

export function BarChart(props: ChartProps): JSX.Element {
  return <Chart kind="bars" chart={props} />;
}

/** Each series counts bins of equal width, the first of which starts at `from`. */
export function Histogram(props: Omit<ChartProps, 'x'> & { from: number; binWidth: number }): JSX.Element {
  const centres = (): number[] =>
    (props.series[0]?.values ?? []).map((_count, bin) => props.from + (bin + 0.5) * props.binWidth);
  const describeBin = (centre: number): string =>
    [-0.5, 0.5].map((side) => formatOn(props.xAxis, centre + side * props.binWidth)).join(' – ');
  return <Chart kind="histogram" chart={{ describeX: describeBin, ...props, x: centres() }} />;
}
