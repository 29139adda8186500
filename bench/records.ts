import type { Page } from '@playwright/test';
import { inBrowser, installApp, openBenchPage } from './browser';
import { alternate, type Figures } from './figures';
import type { Host } from './site';

const LOG_ROW = 'ul[aria-label=Log] button';

/** For each screen: its address, and what is there once it has opened. */
const SCREENS: Record<string, [route: string, shown: string]> = {
  patterns: ['admin/patterns', 'a[href*="admin/patterns/"]'],
  corrections: ['admin/feedback', 'ul[aria-label=Corrections] li'],
  log: ['admin/logs', LOG_ROW],
  logByPattern: ['admin/logs?pattern=XY-1', LOG_ROW],
  logByVerdict: ['admin/logs?verdict=unknown&device=Finishing', LOG_ROW],
  logByAlarm: ['admin/logs?alarms=1', LOG_ROW],
  dashboard: ['admin', 'canvas'],
  dashboard90Days: ['admin?days=90', 'canvas'],
};

/** Moves within the running app, so that the cost of loading it hides no difference. */
function visit(page: Page, route: string, shown: string): Promise<number> {
  return page.evaluate(
    async (wish) => {
      const started = performance.now();
      history.pushState(null, '', new URL(wish.route, document.baseURI));
      dispatchEvent(new PopStateEvent('popstate'));
      await new Promise<void>((resolve) => {
        const observer = new MutationObserver(() => {
          if (!document.querySelector(`main ${wish.shown}`)) return;
          observer.disconnect();
          resolve();
        });
        observer.observe(document.body, { childList: true, subtree: true });
      });
      return performance.now() - started;
    },
    { route, shown },
  );
}

async function timeToOpen(page: Page, route: string, shown: string): Promise<number> {
  await page.bringToFront();
  const time = await visit(page, route, shown);
  await visit(page, 'more', '[role=radiogroup]');
  return time;
}

/** The office's screens with 10,000 log rows beside 100,000. */
export function measureRecords(small: Host, large: Host, rounds: number): Promise<Figures> {
  return inBrowser([], async (context) => {
    const prepare = async (host: Host, rows: number): Promise<Page> => {
      const bench = await openBenchPage(context, host);
      await bench.evaluate((count) => window.bench.fillLog(count), rows);
      await bench.close();
      return installApp(context, host);
    };
    const [smallApp, largeApp] = [await prepare(small, 10_000), await prepare(large, 100_000)];
    const figures: Figures = {};
    let recordsSlowdown = 0;
    for (const [name, screen] of Object.entries(SCREENS)) {
      const tasks = {
        small: () => timeToOpen(smallApp, ...screen),
        large: () => timeToOpen(largeApp, ...screen),
      };
      const times = await alternate(tasks, rounds, 1);
      Object.assign(figures, { [`${name}Ms`]: times.small, [`${name}LargeMs`]: times.large });
      recordsSlowdown = Math.max(recordsSlowdown, times.large / times.small);
    }
    return { recordsSlowdown, ...figures };
  });
}
