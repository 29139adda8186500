import { inWorkspace } from '../../common/kernels/workspace';
import type { Plane } from './raster';
import { cubic } from './resample';

/** As in the kernel. */
const PHASES = 64;

/** The four cubic weights for each of `PHASES` positions between two pixels. */
const WEIGHTS = Float32Array.from({ length: PHASES * 4 }, (_, i) => cubic((i & 3) - 1 - (i >> 2) / PHASES));

/** The pixel that a mirror at each edge puts at `position`. */
function mirrored(position: number, length: number): number {
  const at = (position < 0 ? -1 - position : position) % (2 * length);
  return at < length ? at : 2 * length - 1 - at;
}

function copyWithMirroredMargin({ width, height, data }: Plane, margin: number, wider: Float32Array): void {
  const stride = width + 2 * margin;
  const sources = Int32Array.from({ length: stride }, (_, x) => mirrored(x - margin, width));
  for (let y = -margin, to = 0; y < height + margin; y++, to += stride) {
    const from = mirrored(y, height) * width;
    wider.set(data.subarray(from, from + width), to + margin);
    for (let left = 0, right = margin + width; left < margin; left++, right++) {
      wider[to + left] = data[from + sources[left]!]!;
      wider[to + right] = data[from + sources[right]!]!;
    }
  }
}

/** A square turned by whole quarters needs no filter. */
function turnByQuarters({ width: side, data: input }: Plane, cos: number, sin: number): Plane {
  const [stepX, stepY] = [cos - sin * side, cos * side + sin];
  const corner = (side * side - 1 - (side - 1) * (stepX + stepY)) / 2;
  return inWorkspace(({ kernels, put, reserve, view }) => {
    const [from, to] = [put(input), reserve(4 * side * side)];
    kernels.scatterPixels(from, side, side, to + 4 * corner, stepX, stepY);
    return { width: side, height: side, data: view(Float32Array, to, side * side).slice() };
  });
}

/** Turns a plane anticlockwise about its centre, without scaling. Corners outside it are mirrored in. */
export function turn(source: Plane, degrees: number, width: number, height: number): Plane {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  if (degrees % 90 === 0 && width === height) return turnByQuarters(source, Math.round(cos), Math.round(sin));
  const overhang = (Math.hypot(width, height) - Math.min(source.width, source.height)) / 2;
  // The filter reaches two pixels further.
  const margin = Math.max(0, Math.ceil(overhang) + 2);
  const [across, down] = [source.width + 2 * margin, source.height + 2 * margin];
  return inWorkspace(({ kernels, put, reserve, view }) => {
    const [from, weights, to] = [reserve(4 * across * down), put(WEIGHTS), reserve(4 * width * height)];
    copyWithMirroredMargin(source, margin, view(Float32Array, from, across * down));
    kernels.sampleTurned(
      from,
      across,
      (across - 3) / 2,
      (down - 3) / 2,
      cos,
      sin,
      weights,
      width,
      height,
      to,
    );
    return { width, height, data: view(Float32Array, to, width * height).slice() };
  });
}
