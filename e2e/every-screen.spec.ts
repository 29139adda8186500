import type { Page } from '@playwright/test';
import { createAdmin, createOperator, OPERATOR, signIn, signOut } from './support/accounts';
import { correctResult, scanSample } from './support/corrections';
import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { NOT_FOUND, NOWHERE, walkTo } from './support/routes';
import { film, WITH_CAMERA } from './support/scanning';
import { axeFaults, overflows, smallTargets } from './support/screen-checks';

const ROUTES = `match match/station match/batch match/shared catalogue catalogue/:id
  send health install more login admin admin/patterns admin/patterns/:id admin/import admin/sheets admin/library-health
  admin/feedback admin/logs admin/settings admin/accounts admin/names admin/packs admin/models`.split(/\s+/);
const LOOKS = [
  { language: 'en', colorScheme: 'light' },
  { language: 'tr', colorScheme: 'dark' },
];

test.use({ ...WITH_CAMERA, viewport: { width: 320, height: 640 } });

/** Returns the screen's heading once nothing on it is loading. */
async function settle(page: Page): Promise<string> {
  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toBeAttached();
  await expect(page.getByRole('status').filter({ hasText: /^(Loading|Yükleniyor)$/ })).toHaveCount(0);
  return heading.textContent();
}

/** The language changes with the next load. */
async function chooseLook(page: Page, { language, colorScheme }) {
  await page.evaluate((value) => localStorage.setItem('grainmatch.language', value), language);
  await page.emulateMedia({ colorScheme });
}

async function check(page: Page, route: string, { language, colorScheme }) {
  const heading = await settle(page);
  const where = `/${route} in ${language}, ${colorScheme}`;
  const faults = [...(await axeFaults(page)), ...(await overflows(page)), ...(await smallTargets(page))];
  expect.soft(faults, where).toEqual([]);
  expect.soft(new URL(page.url()).pathname).toBe(`/${route}`);
  expect.soft(await page.locator('html').getAttribute('lang'), where).toBe(language);
  expect.soft(NOT_FOUND.test(heading), `${where} is missing`).toBe(route === NOWHERE);
  return heading;
}

/** Checks the screen that is open, and again after a reload in the other look. */
async function checkInBoth(page: Page, route: string, [now, other]) {
  const heading = await check(page, route, now);
  await chooseLook(page, other);
  await page.reload();
  await check(page, route, other);
  return heading;
}

async function inspect(page: Page, route: string) {
  await page.goto(route);
  const heading = await checkInBoth(page, route, LOOKS);
  await chooseLook(page, LOOKS[0]);
  return heading;
}

test('every screen survives a reload, passes axe and fits a small phone', async ({ page }) => {
  test.setTimeout(600_000);
  const crashes: string[] = [];
  page.on('console', (message) => message.type() === 'error' && crashes.push(message.text()));
  await film({ seconds: 1 });
  await openWithDemo(page, NOWHERE);
  await checkInBoth(page, NOWHERE, LOOKS);
  await walkTo(page, 'login');
  await checkInBoth(page, 'login', LOOKS.toReversed());

  await createAdmin(page);
  await createOperator(page);
  await scanSample(page, 'DEMO-01', 'DEMO-01');
  await correctResult(page, 'DEMO-02', 'Order-'.repeat(3) + '1'.repeat(60));
  await walkTo(page, 'catalogue');
  const id = (await page.getByRole('link', { name: 'DEMO-01' }).getAttribute('href')).split('/').at(-1);
  // A load starts the engine, so each route gets one, and the next is reached in the look that it left.
  for (const [place, route] of ROUTES.map((path) => path.replace(':id', id)).entries()) {
    await walkTo(page, route);
    await checkInBoth(page, route, place % 2 ? LOOKS.toReversed() : LOOKS);
  }
  await chooseLook(page, LOOKS[0]);

  await page.goto('more');
  await signOut(page);
  await inspect(page, 'login');
  await page.reload();
  await signIn(page, OPERATOR);
  expect(await inspect(page, 'admin')).toContain('403');
  expect(crashes).toEqual([]);
});
