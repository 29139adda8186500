import type { Tone } from '../types';

export interface Series {
  label: string;
  tone: Tone;
  /** One for each x; null leaves a gap. */
  values: (number | null)[];
}

export interface Axis {
  title: string;
  format?: (value: number) => string;
  min?: number;
  max?: number;
  /** Ticks fall on whole numbers only. */
  whole?: boolean;
}

/** An upright line, such as the threshold. */
export interface Marker {
  x: number;
  label: string;
}

export interface ChartProps {
  kind: 'line' | 'bars' | 'histogram';
  /** Names the chart for screen readers. */
  label: string;
  /** Ascending. Bars need even steps, and stand centred on their x. */
  x: number[];
  /** Up to four, told apart by dashes or hatching as well as colour. */
  series: Series[];
  xAxis: Axis;
  yAxis: Axis;
  marker?: Marker;
  /** Each series stands on the one before it. */
  stacked?: boolean;
  /** Words an x in the table and the legend, where a tick's short form is not enough. */
  describeX?: (value: number) => string;
}
