import { highestOf } from '../../common/vectors';
import { boxBlur } from '../pixels/box-blur';
import { centralSquare, type Plane, type Raster } from '../pixels/raster';
import { cutOut } from '../pixels/square';

/** In cells. Each block is mended from one place as far as it can be, because every seam is false grain. */
const BLOCK = 16;
const SOURCES = [7, 12, 18, 26].flatMap((distance, ring) =>
  Array.from({ length: 8 }, (_, step) => {
    const angle = ((step + ring / 2) * Math.PI) / 4;
    return [Math.round(distance * Math.cos(angle)), Math.round(distance * Math.sin(angle))] as const;
  }),
);

/** The central square, with bare grain from nearby in place of the marks. */
export function patchOver(raster: Raster, { width: side, data: greys }: Plane, marks: Float32Array): Raster {
  const mended = cutOut(raster, centralSquare(raster));
  const { width, data } = mended;
  // A stroke's soft edge reaches into the next cell.
  const bare = boxBlur(marks, side, 1).map((ink) => Number(ink < 0.01));
  const isBare = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < side && y < side && bare[y * side + x] === 1;
  const shares = boxBlur(bare, side, BLOCK);
  const ground = boxBlur(
    greys.map((grey, at) => grey * bare[at]!),
    side,
    BLOCK,
  ).map((sum, at) => sum / (shares[at]! + 1e-6));
  const pixelAt = (cell: number): number => Math.floor((cell * width) / side);

  function copy(x: number, y: number, [across, down]: readonly [number, number]): void {
    const gain = (ground[y * side + x]! + 1) / (ground[(y + down) * side + x + across]! + 1);
    const offset = 4 * (Math.trunc((down * width) / side) * width + Math.trunc((across * width) / side));
    for (let row = pixelAt(y); row < pixelAt(y + 1); row++)
      for (let at = 4 * (row * width + pixelAt(x)); at < 4 * (row * width + pixelAt(x + 1)); at++)
        if (at % 4 < 3) data[at] = gain * data[at + offset]!;
  }

  for (let top = 0; top < side; top += BLOCK) {
    for (let left = 0; left < side; left += BLOCK) {
      let open = Array.from({ length: BLOCK ** 2 }, (_, at) => ({
        x: left + (at % BLOCK),
        y: top + Math.floor(at / BLOCK),
      })).filter(({ x, y }) => !isBare(x, y));
      while (open.length > 0) {
        const served = SOURCES.map(([across, down]) =>
          open.filter(({ x, y }) => isBare(x + across, y + down)),
        );
        const best = highestOf(served.map(({ length }) => length));
        if (served[best]!.length === 0) break;
        for (const { x, y } of served[best]!) copy(x, y, SOURCES[best]!);
        const done = new Set(served[best]);
        open = open.filter((cell) => !done.has(cell));
      }
    }
  }
  return mended;
}
