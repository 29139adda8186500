import type { Tone } from '../types';

const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3]];

export const HATCH_SIDE = 8;

/** SVG paths on a tile, drawn alike in the plot and in the legend. The first series is solid. */
const HATCHES = ['M0 4H8', 'M-2 2L2-2M0 8L8 0M6 10L10 6', 'M0 0L8 8M8 0L0 8', 'M2 0V8M6 0V8'];

export function dashOf(place: number): number[] {
  return DASHES[place % DASHES.length]!;
}

export function hatchOf(place: number): { path: string; width: number } {
  const turn = place % HATCHES.length;
  return { path: HATCHES[turn]!, width: turn === 0 ? HATCH_SIDE : 1.5 };
}

export function tokenOf(tone: Tone): string {
  return tone === 'neutral' ? '--muted' : `--${tone}`;
}

/** A canvas knows no CSS variables. */
export function colourOf(token: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(token);
}

/** `solidOpacity` lets what lies behind the solid series show through. */
export function hatchFill(place: number, colour: string, solidOpacity: number): CanvasPattern {
  const side = Math.round(HATCH_SIDE * devicePixelRatio);
  const tile = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const pen = tile.getContext('2d')!;
  const { path, width } = hatchOf(place);
  pen.scale(side / HATCH_SIDE, side / HATCH_SIDE);
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, globalAlpha: place === 0 ? solidOpacity : 1 });
  pen.stroke(new Path2D(path));
  return pen.createPattern(tile, 'repeat')!;
}
