import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { walkTo } from './support/routes';
import { expectAnswer, readLog } from './support/scanning';
import { stage, useStagedCamera } from './support/stage';

// The one file that runs with the animations.
test.use({ reducedMotion: 'no-preference', installs: false });

test('on a small phone over a desk, one tap leads to a match, with the samples in sight', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await useStagedCamera(page);
  await page.goto('./');
  await stage(page, { table: {} });
  const button = (name) => page.getByRole('button', { name });
  await expect(button('Try the demo')).toBeInViewport({ ratio: 0.9 });
  await button('Try the demo').click();
  await expect(button('Scan a stranger')).toBeInViewport({ ratio: 0.9, timeout: 150_000 });
  await expectAnswer(page, 'Match: DEMO-01');
  await expect(button('Scan a stranger')).toBeInViewport({ ratio: 0.9 });
  expect(await readLog(page)).toMatchObject([{ answer: 'DEMO-01' }]);

  await page.locator('[data-shutter]').click();
  await expectAnswer(page, 'None of ours');
  await expect(button('Scan a stranger')).toBeInViewport({ ratio: 0.9 });
});

test('the demo recognises a sample in another dye, turns a stranger away, and goes in one tap', async ({
  page,
}) => {
  await openWithDemo(page);
  await expect(page.getByRole('region', { name: 'Demo samples' })).toContainText('Generated');
  await page.getByRole('button', { name: 'Scan a sample of DEMO-01' }).click();
  await expectAnswer(page, 'Match: DEMO-01');

  await page.reload();
  await page.getByRole('button', { name: 'Scan a stranger' }).click();
  await expectAnswer(page, 'None of ours');

  await page.reload();
  await page.getByRole('button', { name: 'Remove the demo' }).click();
  await expect(page.getByRole('button', { name: 'Try the demo' })).toBeVisible();
});

test('the language and the look change at once and are remembered', async ({ page }) => {
  await page.goto('more');
  await page.getByRole('radio', { name: 'Dark' }).check();
  await page.getByRole('radio', { name: 'Türkçe' }).check();
  await expect(page.getByRole('heading', { name: 'Dil ve görünüm' })).toBeVisible();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'tr');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(23, 19, 15)');

  await walkTo(page, 'match');
  await page.getByRole('banner').getByRole('button', { name: 'English' }).click();
  await expect(page.getByRole('button', { name: 'Try the demo' })).toBeVisible();
});
