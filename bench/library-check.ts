import { inBrowser, openBenchPage } from './browser';
import type { Figures } from './figures';
import type { Host } from './site';

/** Once each: the larger check takes a minute or so, and the engine keeps its answer on readiness. */
function timeOn(host: Host): Promise<{ check: number; readiness: number }> {
  return inBrowser([], async (context) => {
    const page = await openBenchPage(context, host);
    return page.evaluate(async () => {
      await window.bench.prepare();
      return {
        readiness: await window.bench.time('readiness'),
        check: await window.bench.time('libraryCheck'),
      };
    });
  });
}

/** Library check and the patterns' readiness, at 200 and 2,000 patterns of ten photos. */
export async function measureLibraryCheck(small: Host, large: Host): Promise<Figures> {
  const [inSmall, inLarge] = [await timeOn(small), await timeOn(large)];
  return {
    libraryCheckGrowth: inLarge.check / inSmall.check,
    libraryCheckSeconds: inSmall.check / 1000,
    largeLibraryCheckSeconds: inLarge.check / 1000,
    readinessMs: inSmall.readiness,
    largeLibraryReadinessMs: inLarge.readiness,
  };
}
