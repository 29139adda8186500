import type { Raster } from '../../vision/pixels/raster';

/** The guide square of a usual camera. */
const SIDE = 720;

/** A sharp brown grain, so that it is not turned away as a poor photo. */
export function madeUpPicture(): Raster {
  const data = new Uint8ClampedArray(SIDE * SIDE * 4);
  for (let y = 0, at = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++, at += 4) {
      const shade =
        120 + 60 * Math.sin(x / 3 + 2 * Math.sin(y / 17)) * Math.sin(y / 3 + 2 * Math.sin(x / 13));
      data[at] = shade * 1.2;
      data[at + 1] = shade;
      data[at + 2] = shade * 0.8;
      data[at + 3] = 255;
    }
  }
  return { width: SIDE, height: SIDE, data };
}

/** Median milliseconds. The tasks take turns, so that a busy moment costs them all alike. */
export async function medianTimes<Name extends string>(
  tasks: Record<Name, () => Promise<unknown>>,
  rounds: number,
): Promise<Record<Name, number>> {
  const times = (Object.keys(tasks) as Name[]).map((name) => ({ name, samples: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, samples } of times) {
      const started = performance.now();
      await tasks[name]();
      samples.push(performance.now() - started);
    }
  }
  const medians = times.map(({ name, samples }) => [name, samples.sort((a, b) => a - b)[rounds >> 1]]);
  return Object.fromEntries(medians) as Record<Name, number>;
}
