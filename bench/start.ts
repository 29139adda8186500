import { sendText, type Handler } from '../src/server/answer';
import { camera, inBrowser, installApp } from './browser';
import { alternate, type Figures } from './figures';
import { SAMPLE, startHost, type Host } from './site';

/** The demo's download follows "Ready offline" at once, so a part of it would be counted by chance. */
const withholdDemo: Handler = ({ pathname }, response) =>
  pathname.startsWith('/demo/') && sendText(response, 404, 'Withheld.');

/** All that the server sends to a new device, from the first request until the app says that it is ready. */
export async function measureInstall(): Promise<Figures> {
  const host = await startHost(withholdDemo);
  try {
    return await inBrowser([], async (context) => {
      await installApp(context, host);
      return { installMegabytes: host.bytesSent() / 1e6 };
    });
  } finally {
    await host.close();
  }
}

/** From the navigation, in a browser that has just been started, to the verdict on a picked photo. */
function timeToVerdict(host: Host, flags: string[]): Promise<number> {
  return inBrowser(flags, async (context) => {
    const page = await context.newPage();
    await page.goto(`${host.url}match`, { waitUntil: 'commit' });
    await page.locator('input[type=file]').last().setInputFiles(SAMPLE);
    const shown = await page.waitForFunction(
      () =>
        document.querySelector('[aria-label="Latest answer"]')?.textContent.includes('DEMO-01') &&
        performance.now(),
    );
    return (await shown.jsonValue()) as number;
  });
}

/** Closes both hosts for good, so that the starts are truly offline. */
export async function measureStart(small: Host, large: Host, rounds: number): Promise<Figures> {
  await inBrowser([], async (context) => {
    for (const host of [small, large]) await installApp(context, host);
  });
  await Promise.all([small.close(), large.close()]);
  const flags = await camera([{ seconds: 1 }], 2);
  const times = await alternate(
    { startMs: () => timeToVerdict(small, flags), largeLibraryStartMs: () => timeToVerdict(large, flags) },
    rounds,
    0,
  );
  return { startSlowdown: times.largeLibraryStartMs / times.startMs, ...times };
}
