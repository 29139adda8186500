import { test as base, expect, type BrowserContext } from '@playwright/test';

/** Collects uncaught errors, and requests that leave the app's own machine. */
export function watchForFaults(context: BrowserContext): string[] {
  const faults: string[] = [];
  context.on('weberror', (fault) => faults.push(`uncaught: ${fault.error().stack ?? fault.error().message}`));
  context.on('request', (request) => {
    const { protocol, hostname } = new URL(request.url());
    const isLocal = ['127.0.0.1', 'localhost'].includes(hostname);
    if (protocol.startsWith('http') && !isLocal) faults.push(`foreign request: ${request.url()}`);
  });
  return faults;
}

function neverInstall(): void {
  if (navigator.serviceWorker) navigator.serviceWorker.register = () => new Promise(() => {});
}

function haveOneCore(): void {
  Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 });
}

/** Without the offline download, and without a second thread, which spins while the other test needs its core. */
export async function makeFrugal(context: BrowserContext): Promise<void> {
  await context.addInitScript(neverInstall);
  await context.addInitScript(haveOneCore);
}

/** Playwright's `test`, which also fails on any such fault. */
export const test = base.extend({
  /** False for tests of other things than the offline copy. */
  installs: [true, { option: true }],
  /** True for tests of the engine, and of what it needs from its host. */
  hasThreads: [false, { option: true }],
  context: async ({ context, installs, hasThreads }, use) => {
    if (!installs) await context.addInitScript(neverInstall);
    if (!hasThreads) await context.addInitScript(haveOneCore);
    const faults = watchForFaults(context);
    await use(context);
    expect(faults).toEqual([]);
  },
});

export { expect };
