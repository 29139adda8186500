/** An upright, opaque sRGB picture, four bytes a pixel. An `ImageData` is one. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** One channel of a picture, 0 to 255. */
export interface Plane {
  width: number;
  height: number;
  data: Float32Array;
}

export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function centralSquare({ width, height }: { width: number; height: number }): Region {
  const side = Math.min(width, height);
  return { left: (width - side) >> 1, top: (height - side) >> 1, width: side, height: side };
}

/** The weights of red, green and blue in a plane. */
export type Mix = readonly [number, number, number];

/** Rec. 601. */
export const GREY: Mix = [0.299, 0.587, 0.114];

export const RED_GREEN_BLUE: readonly Mix[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Below this opacity a canvas has rounded the colour away. */
const LEAST_OPACITY = 32;

/**
 * Drops transparency, in place. Clear pixels take the mean colour of the rest, because a white or
 * black ground would look like glare or shadow.
 */
export function makeOpaque(raster: Raster): Raster {
  const { data } = raster;
  let [red, green, blue, seen] = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3]! < LEAST_OPACITY) continue;
    red += data[at]!;
    green += data[at + 1]!;
    blue += data[at + 2]!;
    seen++;
  }
  const ground = [red, green, blue].map((sum) => sum / Math.max(seen, 1));
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3]! < LEAST_OPACITY) data.set(ground, at);
    data[at + 3] = 255;
  }
  return raster;
}

/** A copy of `pixels`, in `spare` if that is as long. Fresh memory costs more than most work on it. */
export function copiedInto(spare: Raster['data'] | undefined, pixels: Uint8ClampedArray): Raster['data'] {
  const data = spare?.length === pixels.length ? spare : new Uint8ClampedArray(pixels.length);
  data.set(pixels);
  return data;
}
