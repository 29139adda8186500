// Makes the pictures in docs/images from the built app and the demo's generated leather.
import type { Page } from '@playwright/test';
import sharp, { type Sharp } from 'sharp';
import { BIN } from '../../e2e/support/command-line';
import { openWithDemo } from '../../e2e/support/demo';
import { expect, test } from '../../e2e/support/fixtures';
import {
  approvePiece,
  expectAnswer,
  film,
  play,
  sample,
  startOrder,
  WITH_CAMERA,
} from '../../e2e/support/scanning';
import { startServeCommand } from '../../e2e/support/serve-command';

const TABLET = { width: 1180, height: 760 };
const PHONE = { width: 390, height: 780 };
const SIDE = 240;

test.use({ ...WITH_CAMERA, viewport: TABLET, deviceScaleFactor: 1.5, screenshot: 'only-on-failure' });

async function capture(page: Page, name: string): Promise<void> {
  await sharp(await page.screenshot({ animations: 'disabled' }))
    .png({ palette: true })
    .toFile(`docs/images/${name}.png`);
}

async function expectReady(page: Page): Promise<void> {
  await expect(page.getByRole('banner', { includeHidden: true })).toContainText('Ready');
}

async function save(page: Page, name: string): Promise<void> {
  await expectReady(page);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.getByText('Ready offline')).toHaveCount(0);
  await capture(page, name);
}

test('a match', async ({ page }) => {
  await film({ photo: sample('DEMO-03'), table: { covers: 0.65 }, label: true, seconds: 1 });
  await openWithDemo(page);
  await expectAnswer(page, 'Match: DEMO-03');
  await save(page, 'result');
});

test('an order, from the hand to the station and the dashboard', async ({ page }) => {
  await film({ table: {}, seconds: 1 });
  await page.setViewportSize(PHONE);
  await openWithDemo(page);
  await expectReady(page);
  await film({ photo: sample('DEMO-03'), table: {}, seconds: 1 });
  await page.goto('match/check');
  await startOrder(page, { number: '4711', code: 'DEMO-03', quantity: 20 });
  await page.getByRole('button', { name: 'First piece' }).click();
  await approvePiece(page);
  await expectAnswer(page, 'Pass');
  await save(page, 'order');

  await page.setViewportSize(TABLET);
  await film({ table: {}, seconds: 1 });
  await page.goto('match/station');
  await page.getByRole('button', { name: 'Start' }).click();
  await expect(page.getByText('Lay a piece down')).toBeVisible();
  const anotherPiece = await sharp(sample('DEMO-03')).flop().toBuffer();
  await play(page, { photo: anotherPiece, table: { degrees: 30 }, seconds: 1 });
  await expect(page.getByRole('heading', { name: 'Pass' })).toBeVisible();
  await save(page, 'station');

  await play(page, { photo: sample('DEMO-05'), table: {}, seconds: 1 });
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await page.getByRole('button', { name: 'Stop' }).click();
  await page.getByRole('link', { name: 'Records' }).click();
  await expect(page.getByRole('region', { name: 'Orders' })).toContainText('Order 4711');
  await save(page, 'dashboard');
});

test('the library', async ({ page }) => {
  await film({ table: {}, seconds: 1 });
  await openWithDemo(page);
  await page.getByRole('link', { name: 'Patterns', exact: true }).click();
  await expect(page.getByRole('link', { name: /DEMO-01/ }).locator('img')).toBeVisible();
  await save(page, 'patterns');

  await page.getByRole('link', { name: 'Library check' }).click();
  await page.getByRole('button', { name: 'Run the check' }).click();
  await expect(page.getByRole('region', { name: 'What the check found' })).toBeVisible();
  await save(page, 'check');
});

test('the set-up page', async ({ page }, testInfo) => {
  const server = await startServeCommand(BIN, ['--lan', '--host', '127.0.0.1'], {
    GRAINMATCH_HOME: testInfo.outputPath('office'),
  });
  try {
    await page.setViewportSize(PHONE);
    await page.goto(/http:\S+\/setup/.exec(server.printed)![0]);
    await capture(page, 'setup');
  } finally {
    await server.close();
  }
});

test('good and bad photos', async () => {
  const reflection = Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIDE}" height="${SIDE}">
      <radialGradient id="lamp" r="0.7"><stop offset="0.55" stop-color="white"/><stop offset="1" stop-color="white" stop-opacity="0"/></radialGradient>
      <rect width="100%" height="100%" fill="url(#lamp)"/>
    </svg>`,
  );
  const faults: Record<string, (photo: Sharp) => Sharp> = {
    good: (photo) => photo,
    blurred: (photo) => photo.blur(5),
    glare: (photo) => photo.composite([{ input: reflection }]),
    dark: (photo) => photo.linear(0.12),
  };
  for (const [name, spoil] of Object.entries(faults))
    await spoil(sharp(sample('DEMO-03')).resize(SIDE)).toFile(`docs/images/photo-${name}.jpg`);
});
