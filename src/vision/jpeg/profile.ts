import { textAt, viewOf } from '../formats/reading';
import { toLinear } from '../srgb';

/** The colour spaces that phones write. They share a tone curve, and differ in their primaries. */
export type ColourSpace = 'srgb' | 'display-p3';

/** The X of red, green and blue, as a profile holds them. */
const PRIMARIES: [ColourSpace, number[]][] = [
  ['srgb', [0.436, 0.385, 0.143]],
  ['display-p3', [0.515, 0.292, 0.157]],
];
const TAG_TABLE = 132;

function tagOf(profile: Uint8Array, name: string): Uint8Array {
  const view = viewOf(profile);
  const end = profile.length < TAG_TABLE ? 0 : TAG_TABLE + 12 * view.getUint32(TAG_TABLE - 4);
  for (let at = TAG_TABLE; at + 12 <= Math.min(end, profile.length); at += 12) {
    const start = view.getUint32(at + 4);
    if (textAt(profile, at, 4) === name) return profile.subarray(start, start + view.getUint32(at + 8));
  }
  return new Uint8Array();
}

function numberAt(tag: Uint8Array, at: number): number {
  return at + 4 <= tag.length ? viewOf(tag).getInt32(at) / 65536 : NaN;
}

/** The curve is a formula, known by its power, or a table, known by its middle. */
function hasSrgbTones(curve: Uint8Array): boolean {
  if (textAt(curve, 0, 4) === 'para') return curve[9]! >= 3 && Math.abs(numberAt(curve, 12) - 2.4) < 0.01;
  const points = (curve.length - 12) >> 1;
  if (points < 16) return false;
  const middle = points >> 1;
  return (
    Math.abs(viewOf(curve).getUint16(12 + 2 * middle) / 65535 - toLinear((255 * middle) / (points - 1))) <
    0.01
  );
}

/** Undefined for any other profile. */
export function colourSpaceOf(profile: Uint8Array | undefined): ColourSpace | undefined {
  if (!profile) return 'srgb';
  if (!hasSrgbTones(tagOf(profile, 'gTRC'))) return undefined;
  const found = ['rXYZ', 'gXYZ', 'bXYZ'].map((name) => numberAt(tagOf(profile, name), 8));
  return PRIMARIES.find(([, known]) => known.every((x, i) => Math.abs(x - found[i]!) < 0.003))?.[0];
}
