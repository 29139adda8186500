import { inWorkspace } from '../common/kernels/workspace';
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

function withMirroredMargin({ width, height, data }: Plane, margin: number): Plane {
  const stride = width + 2 * margin;
  const wider = new Float32Array(stride * (height + 2 * margin));
  for (let y = -margin, to = margin; y < height + margin; y++, to += stride) {
    const from = mirrored(y, height) * width;
    wider.set(data.subarray(from, from + width), to);
    for (let x = 0; x < margin; x++) {
      wider[to - 1 - x] = data[from + mirrored(x, width)]!;
      wider[to + width + x] = data[from + mirrored(width + x, width)]!;
    }
  }
  return { width: stride, height: height + 2 * margin, data: wider };
}

/** A square turned by whole quarters needs no filter. */
function turnByQuarters({ width: side, data: input }: Plane, cos: number, sin: number): Plane {
  const data = new Float32Array(side * side);
  const [across, down] = [cos + sin * side, cos * side - sin];
  const corner = (side * side - 1 - (side - 1) * (across + down)) / 2;
  for (let y = 0, to = 0; y < side; y++)
    for (let x = 0, from = corner + y * down; x < side; x++, from += across) data[to++] = input[from]!;
  return { width: side, height: side, data };
}

/** Turns a plane anticlockwise about its centre, without scaling. Corners outside it are mirrored in. */
export function turn(source: Plane, degrees: number, width: number, height: number): Plane {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  if (degrees % 90 === 0 && width === height) return turnByQuarters(source, Math.round(cos), Math.round(sin));
  const overhang = (Math.hypot(width, height) - Math.min(source.width, source.height)) / 2;
  // The filter reaches two pixels further.
  const whole = withMirroredMargin(source, Math.max(0, Math.ceil(overhang) + 2));
  return inWorkspace(({ kernels, put, reserve, take }) => {
    const [from, weights, to] = [put(whole.data), put(WEIGHTS), reserve(4 * width * height)];
    const [left, top] = [(whole.width - 3) / 2, (whole.height - 3) / 2];
    kernels.sampleTurned(from, whole.width, left, top, cos, sin, weights, width, height, to);
    return { width, height, data: new Float32Array(take(to, 4 * width * height)) };
  });
}
