import uPlot from 'uplot';
import { locale } from '../../i18n/language';
import { colourOf, dashOf, hatchFill, tokenOf } from './looks';
import type { Axis, ChartProps, Marker, Series } from './types';

const FONT_PX = 12;
const FAMILY = 'system-ui, sans-serif';
const WHOLE_STEPS = [0, 1, 2, 3, 4, 5, 6].flatMap((power) => [1, 2, 5].map((step) => step * 10 ** power));

export function formatOn(axis: Axis, value: number): string {
  return axis.format?.(value) ?? value.toLocaleString(locale());
}

/** The top of each series, or of the pile up to it. */
function heightsOf({ series, stacked }: ChartProps): (number | null)[][] {
  const pile: number[] = [];
  return series.map(({ values }) =>
    values.map((value, at) => (stacked && value !== null ? (pile[at] = (pile[at] ?? 0) + value) : value)),
  );
}

export function plotData(chart: ChartProps): uPlot.AlignedData {
  return [chart.x, ...heightsOf(chart)];
}

function axisOptions(axis: Axis): uPlot.Axis {
  return {
    label: axis.title,
    labelSize: 20,
    labelFont: `600 ${FONT_PX}px ${FAMILY}`,
    font: `${FONT_PX}px ${FAMILY}`,
    stroke: colourOf('--muted'),
    grid: { stroke: colourOf('--line'), width: 1 },
    ticks: { show: false },
    values: (_plot, ticks) => ticks.map((tick) => formatOn(axis, tick)),
    ...(axis.whole && { incrs: WHOLE_STEPS }),
  };
}

function seriesOptions(chart: ChartProps, { tone }: Series, place: number): uPlot.Series {
  const { kind } = chart;
  const stroke = colourOf(tokenOf(tone));
  if (kind === 'line') {
    const dash = dashOf(place).map((length) => length * devicePixelRatio);
    return { stroke, dash, width: 2.5, points: { size: 6, fill: stroke } };
  }
  const fill = hatchFill(place, stroke, chart.stacked ? 0.85 : 0.45);
  const paths = uPlot.paths.bars!({ size: kind === 'bars' ? [0.75, 56] : [0.94, Infinity] });
  return { stroke, fill, paths, width: 1, points: { show: false } };
}

function rangeOfX({ kind, x, xAxis }: ChartProps): [number, number] {
  const [first = 0, second = first + 1] = x;
  const room = kind !== 'line' || x.length < 2 ? (second - first) / 2 : 0;
  return [xAxis.min ?? first - room, xAxis.max ?? (x.at(-1) ?? first) + room];
}

function drawMarker(plot: uPlot, marker: Marker): void {
  const { ctx: pen, bbox: box } = plot;
  const x = plot.valToPos(marker.x, 'x', true);
  if (x < box.left || x > box.left + box.width) return;
  const ink = colourOf('--ink');
  pen.save();
  Object.assign(pen, { strokeStyle: ink, fillStyle: ink, lineWidth: 1.5 * devicePixelRatio });
  Object.assign(pen, { textAlign: 'center', textBaseline: 'bottom' });
  pen.font = `600 ${FONT_PX * devicePixelRatio}px ${FAMILY}`;
  pen.setLineDash([4 * devicePixelRatio]);
  pen.stroke(new Path2D(`M${x} ${box.top}v${box.height}`));
  const half = pen.measureText(marker.label).width / 2;
  pen.fillText(marker.label, Math.min(Math.max(x, half), pen.canvas.width - half), box.top - 2);
  pen.restore();
}

/** Everything but the size. `onPoint` gets the place of the x under the pointer. */
export function plotOptions(
  chart: ChartProps,
  onPoint: (at: number | null) => void,
): Omit<uPlot.Options, 'width' | 'height'> {
  const { marker, series, xAxis, yAxis } = chart;
  const widthOfTicks = (_plot: uPlot, ticks: string[] | null): number =>
    12 + 7 * Math.max(2, ...(ticks ?? []).map((tick) => tick.length));
  return {
    padding: [marker ? 22 : 10, 20, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
    scales: {
      x: { time: false, range: rangeOfX(chart) },
      y: { range: (_plot, _lowest, highest) => [yAxis.min ?? 0, yAxis.max ?? (highest * 1.08 || 1)] },
    },
    axes: [
      { ...axisOptions(xAxis), size: 24, space: 52, grid: { show: false } },
      { ...axisOptions(yAxis), size: widthOfTicks },
    ],
    series: [{}, ...series.map((one, place) => seriesOptions(chart, one, place))],
    bands: chart.stacked ? series.slice(1).map((_series, below) => ({ series: [below + 2, below + 1] })) : [],
    hooks: {
      draw: [(plot) => marker && drawMarker(plot, marker)],
      setCursor: [(plot) => onPoint(plot.cursor.idx ?? null)],
    },
  };
}
