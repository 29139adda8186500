import type { Raster } from './raster';

/** A level of 0 to 255 as a share of full light. */
export function toLinear(level: number): number {
  const share = level / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}

const LEVELS = 4096;
let curves: { linear: Float32Array; encoded: Uint8Array } | undefined;

function makeCurves(): NonNullable<typeof curves> {
  const encode = (light: number): number =>
    light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;
  return {
    linear: Float32Array.from({ length: 256 }, (_, level) => LEVELS * toLinear(level)),
    encoded: Uint8Array.from({ length: LEVELS + 1 }, (_, light) => 255 * encode(light / LEVELS) + 0.5),
  };
}

/** In place. Colours that sRGB lacks are clipped. */
export function displayP3ToSrgb({ data }: Raster): void {
  const { linear, encoded } = (curves ??= makeCurves());
  const encode = (light: number): number => encoded[Math.max(0, Math.min(LEVELS, (light + 0.5) | 0))]!;
  for (let at = 0; at < data.length; at += 4) {
    const red = linear[data[at]!]!;
    const green = linear[data[at + 1]!]!;
    const blue = linear[data[at + 2]!]!;
    data[at] = encode(1.2249 * red - 0.2249 * green);
    data[at + 1] = encode(1.0421 * green - 0.0421 * red);
    data[at + 2] = encode(1.0983 * blue - 0.0196 * red - 0.0786 * green);
  }
}
