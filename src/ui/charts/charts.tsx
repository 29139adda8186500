import 'uplot/dist/uPlot.min.css';
import { createEffect, createSignal, onCleanup, onMount, Show, untrack, type JSX } from 'solid-js';
import uPlot from 'uplot';
import { isDark } from '../theme';
import { ChartTable, Legend, Readout } from './chart-text';
import styles from './charts.module.css';
import { formatOn, plotData, plotOptions } from './plot-options';
import type { ChartProps } from './types';

const HEIGHT = 220;

export function Chart(props: ChartProps): JSX.Element {
  let frame!: HTMLDivElement;
  const [width, setWidth] = createSignal(0);
  const [pointed, setPointed] = createSignal<number | null>(null);
  const name = (): string => [props.label, props.marker?.label].filter(Boolean).join('. ');

  onMount(() => {
    const observer = new ResizeObserver(() => setWidth(frame.clientWidth));
    observer.observe(frame);
    onCleanup(() => observer.disconnect());
  });
  createEffect(() => {
    // The colours are read once for each plot, so a new theme needs a new plot.
    isDark();
    const size = (): { width: number; height: number } => ({ width: width(), height: HEIGHT });
    const options = { ...plotOptions({ ...props }, setPointed), ...untrack(size) };
    const plot = new uPlot(options, plotData(props), frame);
    createEffect(() => plot.setSize(size()));
    onCleanup(() => plot.destroy());
  });

  return (
    <figure class={styles.chart}>
      <Show when={props.series.length > 1}>
        <Legend chart={props} />
      </Show>
      <div class={styles.plot} role="img" aria-label={name()}>
        <div ref={frame} style={{ height: `${HEIGHT}px` }} />
        <Show when={pointed() !== null}>
          <Readout chart={props} at={pointed() ?? 0} />
        </Show>
      </div>
      <ChartTable chart={props} />
    </figure>
  );
}

/** Each series counts bins of equal width, the first of which starts at `from`. */
export function Histogram(
  props: Omit<ChartProps, 'x' | 'kind'> & { from: number; binWidth: number },
): JSX.Element {
  const centres = (): number[] =>
    (props.series[0]?.values ?? []).map((_count, bin) => props.from + (bin + 0.5) * props.binWidth);
  const describeBin = (centre: number): string =>
    [-0.5, 0.5].map((side) => formatOn(props.xAxis, centre + side * props.binWidth)).join(' – ');
  return <Chart kind="histogram" describeX={describeBin} {...props} x={centres()} />;
}
