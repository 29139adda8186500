import type { Dye } from '../common/dye';
import type { Colour } from '../common/embedding';
import { levelsOfLab, toLab, toLevel, toLinear } from '../common/srgb';

/**
 * Below `SAME` two colours are one dye, and above `OTHER` they may be two. Two photos of one material differ
 * by less than `SAME` 99 times in 100.
 */
const [SAME, OTHER] = [4.5, 8];
/** As logarithms of factors on the levels: of all channels, and of red and blue besides. */
interface Drift {
  gain: number;
  balance: number;
}

const DRIFT = {
  /** What a Pass forgives without a table. */
  slight: { gain: 0.06, balance: 0 },
  /** What a Fail must exceed without a table, and with one, which may not lie in the piece's light. */
  unseen: { gain: 0.45, balance: 0.1 },
  local: { gain: 0.15, balance: 0 },
  /** Between a swatch's photo and a piece: twice or half the exposure, and a warm lamp for daylight. */
  otherCamera: { gain: 0.7, balance: 0.2 },
  /** Within one picture: a deep shadow, which the sky or another lamp tints. */
  shadow: { gain: 1.5, balance: 0.1 },
  /** A table that has changed by more is another table. */
  ofTable: { gain: 0.8, balance: 0.25 },
};
/**
 * The table is compared place by place if `fewest` places show in both pictures. If their gains differ by
 * more than `spread`, they show a shadow or another part of the table. Set by hand.
 */
const PLACES = { fewest: 3, spread: 0.15 };
/** Outside these levels a channel is too dark or too clipped to show a change of gain. */
const READABLE = { least: 12, most: 248 };

/** The difference between two dyes: CIE94 with lightness halved, as for textiles. */
export function dyeDifference([l1, a1, b1]: Colour, [l2, a2, b2]: Colour): number {
  const [first, second] = [Math.hypot(a1, b1), Math.hypot(a2, b2)];
  const chroma = Math.sqrt(first * second);
  const hue = Math.sqrt(Math.max(0, (a1 - a2) ** 2 + (b1 - b2) ** 2 - (first - second) ** 2));
  return Math.hypot((l1 - l2) / 2, (first - second) / (1 + 0.045 * chroma), hue / (1 + 0.015 * chroma));
}

const differenceOf = (a: number[], b: number[]): number => dyeDifference(toLab(a), toLab(b));
const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
const within = (value: number, most: number): number => Math.min(most, Math.max(-most, value));
const gainsBetween = (a: number[], b: number[]): number[] =>
  a.map((level, i) => Math.log((b[i]! + 1) / (level + 1)));

/** Both at the brighter exposure of each channel, where a difference is plainest and what was clipped is again. */
function evened(a: number[], b: number[], gains: number[]): [number[], number[]] {
  const raised = (levels: number[], sign: number): number[] =>
    levels.map((level, i) => Math.min(255, level * Math.exp(Math.max(0, sign * gains[i]!))));
  return [raised(a, 1), raised(b, -1)];
}

/** The difference that remains after allowing for this much drift of light and camera. */
function beyondDrift(a: number[], b: number[], { gain, balance }: Drift): number {
  const gains = gainsBetween(a, b);
  // A channel that is nearly black, or clipped, says little about the exposure.
  const weights = a.map((level, i) => (Math.max(level, b[i]!) >= READABLE.most ? 1 : level + b[i]! + 1));
  const overall = within(meanOf(gains.map((own, i) => own * weights[i]!)) / meanOf(weights), gain);
  const warmth = within((gains[0]! - gains[2]!) / 2, balance);
  return differenceOf(...evened(a, b, [overall + warmth, overall, overall - warmth]));
}

function isOther(a: number[], b: number[], drift: Drift): boolean {
  return differenceOf(a, b) > OTHER && beyondDrift(a, b, drift) > SAME;
}

/** How each channel's gain has moved. Null if the table cannot tell, or is not the same table. */
function driftOf(before: number[], now: number[]): number[] | null {
  const isReadable = before.map(
    (level, i) => Math.min(level, now[i]!) > READABLE.least && Math.max(level, now[i]!) < READABLE.most,
  );
  const gains = gainsBetween(before, now);
  const known = gains.filter((_, i) => isReadable[i]);
  if (known.length === 0) return null;
  const overall = meanOf(known);
  if (
    Math.abs(overall) > DRIFT.ofTable.gain ||
    known.some((own) => Math.abs(own - overall) > DRIFT.ofTable.balance)
  )
    return null;
  return gains.map((own, i) => (isReadable[i] || Math.abs(own) > Math.abs(overall) ? own : overall));
}

/** The two dyes as one setting of the camera would show them, if its gain works on levels and if on light. */
function correctedByTable(
  a: number[],
  b: number[],
  tables: [number[], number[]],
  drift: number[],
): [number[], number[]][] {
  const inLight = (level: number, table: number, gain: number): number =>
    Math.min(
      255,
      toLevel(
        (toLinear(level) * toLinear((table + 1) * Math.exp(Math.max(0, gain)) - 1)) / toLinear(table) || 0,
      ),
    );
  const raised = (levels: number[], table: number[], sign: number): number[] =>
    levels.map((level, i) => inLight(level, table[i]!, sign * drift[i]!));
  return [evened(a, b, drift), [raised(a, tables[0], 1), raised(b, tables[1], -1)]];
}

/** The table in both pictures, at the places that show it in both and have changed as most have. */
function tablesOf(ordered: Dye, seen: Dye): { levels: [number[], number[]]; agree: boolean } | null {
  if (!ordered.table || !seen.table) return null;
  const places = (ordered.edge ?? [])
    .flatMap((before, i) => {
      const now = seen.edge?.[i];
      if (!before || !now) return [];
      const pair = [levelsOfLab(before), levelsOfLab(now)] as const;
      return { pair, gain: meanOf(gainsBetween(...pair)) };
    })
    .sort((a, b) => a.gain - b.gain);
  if (places.length < PLACES.fewest)
    return {
      levels: [levelsOfLab(ordered.table), levelsOfLab(seen.table)],
      agree: !ordered.edge || !seen.edge,
    };
  const usual = places.slice(places.length >> 2, places.length - (places.length >> 2));
  const mean = (side: 0 | 1): number[] =>
    [0, 1, 2].map((channel) => meanOf(usual.map(({ pair }) => pair[side][channel]!)));
  return { levels: [mean(0), mean(1)], agree: usual.at(-1)!.gain - usual[0]!.gain < PLACES.spread };
}

/** `near` is a small difference, or one that light or camera may have made. */
export function compareDyes(ordered: Dye, seen: Dye): 'same' | 'near' | 'other' {
  const [a, b] = [levelsOfLab(ordered.colour), levelsOfLab(seen.colour)];
  const tables = tablesOf(ordered, seen);
  const gains = tables && driftOf(...tables.levels);
  if (!gains) {
    if (beyondDrift(a, b, DRIFT.slight) <= SAME) return 'same';
    return isOther(a, b, DRIFT.unseen) ? 'other' : 'near';
  }
  const corrected = correctedByTable(a, b, tables.levels, gains);
  const differences = corrected.map((pair) => differenceOf(...pair));
  // Clipping can hide a difference at the brighter exposure, but not at the darker.
  const dimmed = (levels: number[], sign: number): number[] =>
    levels.map((level, i) => level * Math.exp(Math.min(0, sign * gains[i]!)));
  const worst = Math.max(...differences, differenceOf(dimmed(a, 1), dimmed(b, -1)));
  if (Math.min(...differences) <= SAME && worst <= OTHER) return 'same';
  // Two that look the same as they are may only lie on two tables.
  const drift = tables.agree ? DRIFT.local : DRIFT.unseen;
  return differenceOf(a, b) > SAME && corrected.every((pair) => isOther(...pair, drift)) ? 'other' : 'near';
}

/** Whether no camera or lamp could make the swatch look like this piece. It finds a wrong dye, never a shade. */
export function isGrosslyUnlike(swatch: Colour, seen: Colour): boolean {
  return beyondDrift(levelsOfLab(swatch), levelsOfLab(seen), DRIFT.otherCamera) > OTHER;
}

/**
 * Two colours side by side in one picture, and so under one exposure. `shade` differs as a lighter or darker
 * dye does, and also as a shadow does.
 */
export function compareSideBySide(a: number[], b: number[]): 'same' | 'shade' | 'other' {
  if (differenceOf(a, b) <= SAME) return 'same';
  return beyondDrift(a, b, DRIFT.shadow) > OTHER ? 'other' : 'shade';
}

export function cssColourOf({ colour }: Dye): string {
  return `rgb(${levelsOfLab(colour).map(Math.round).join(' ')})`;
}
