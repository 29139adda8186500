// Browsers and sharp apply colour profiles themselves. This is for the decoders that do not.
import { textAt, blockGridOf } from '../formats/reading';
import type { Raster } from '../../pixels/raster';
import { toLinear } from '../../../common/srgb';

export interface Profile {
  /** For red, green and blue: from a level of 0 to 255 to a share of full light. */
  curves: ((level: number) => number)[];
  /** The X, Y and Z of full red, green and blue, in D50 light. */
  primaries: number[][];
}

export const DISPLAY_P3: Profile = {
  curves: [toLinear, toLinear, toLinear],
  primaries: [
    [0.5151, 0.2412, -0.0011],
    [0.292, 0.6922, 0.0419],
    [0.1571, 0.0666, 0.7841],
  ],
};

const XYZ_TO_SRGB = [
  [3.1339, -1.6169, -0.4906],
  [-0.9788, 1.9161, 0.0335],
  [0.0719, -0.229, 1.4052],
];
const LEVELS = 4096;

function fixedPoint(tag: DataView, at: number): number {
  return tag.getInt32(at) / 65536;
}

function parametricCurve(tag: DataView): (share: number) => number {
  const type = tag.getUint16(8);
  const values = Array.from({ length: [1, 3, 4, 5, 7][type] ?? 1 }, (_, at) => fixedPoint(tag, 12 + 4 * at));
  const [gamma = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = values;
  const power = (share: number): number => Math.max(0, a * share + b) ** gamma;
  return (share) => (type < 3 ? power(share) + c : share >= d ? power(share) + e : c * share + f);
}

function curveOf(bytes: Uint8Array): (level: number) => number {
  const tag = blockGridOf(bytes);
  if (textAt(bytes, 0, 4) === 'para') {
    const curve = parametricCurve(tag);
    return (level) => curve(level / 255);
  }
  const points = Array.from({ length: tag.getUint32(8) }, (_, index) => tag.getUint16(12 + 2 * index));
  if (points.length < 2) return (level) => (level / 255) ** ((points[0] ?? 256) / 256);
  return (level) => {
    const place = (level / 255) * (points.length - 1);
    const [below, above] = [points[Math.floor(place)]!, points[Math.ceil(place)]!];
    return (below + (above - below) * (place % 1)) / 65535;
  };
}

/** An ICC profile of three curves and three primaries, as Display P3 and Adobe RGB are. Null for any other. */
export function readProfile(icc: Uint8Array): Profile | null {
  try {
    const view = blockGridOf(icc);
    const tags = new Map<string, Uint8Array>();
    for (let left = view.getUint32(128), at = 132; left > 0; left--, at += 12)
      tags.set(textAt(icc, at, 4), icc.subarray(view.getUint32(at + 4)));
    const each = (suffix: string): Uint8Array[] =>
      ['r', 'g', 'b'].map((colour) => tags.get(colour + suffix) ?? new Uint8Array());
    return {
      curves: each('TRC').map(curveOf),
      primaries: each('XYZ').map((tag) => [8, 12, 16].map((at) => fixedPoint(blockGridOf(tag), at))),
    };
  } catch {
    return null;
  }
}

/** In place. Colours that sRGB lacks are clipped. */
export function toSrgb(raster: Raster, profile: Profile | null): Raster {
  if (!profile) return raster;
  const { data } = raster;
  const [reds, greens, blues] = profile.curves.map((curve) =>
    Float32Array.from({ length: 256 }, (_, level) => LEVELS * curve(level)),
  );
  const mix = Float32Array.from(
    XYZ_TO_SRGB.flatMap((row) =>
      profile.primaries.map((primary) => primary.reduce((sum, value, axis) => sum + value * row[axis]!, 0)),
    ),
  );
  const encoded = new Uint8Array(LEVELS + 1);
  for (let level = 1; level < 256; level++) encoded.fill(level, Math.ceil(LEVELS * toLinear(level - 0.5)));
  for (let at = 0; at < data.length; at += 4) {
    const red = reds![data[at]!]!;
    const green = greens![data[at + 1]!]!;
    const blue = blues![data[at + 2]!]!;
    for (let channel = 0; channel < 3; channel++) {
      const light = mix[3 * channel]! * red + mix[3 * channel + 1]! * green + mix[3 * channel + 2]! * blue;
      data[at + channel] = encoded[Math.max(0, Math.min(LEVELS, (light + 0.5) | 0))]!;
    }
  }
  return raster;
}
