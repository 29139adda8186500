import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { asFile, grain } from './support/photo-zip';
import { walkTo } from './support/routes';
import { pickFiles } from './support/teach';
import { hourOf, packHour, piecesIn } from '../src/pack/pieces';
import { writePack } from '../src/pack/write';

test.use({ installs: false });

const YEAR_MS = 365 * 24 * 60 * 60_000;
const PATTERN = { patternId: 'elsewhere', code: 'DEMO-01' };
const PLANNED = { number: 'PO-7', colourCode: '02' };

/** A tablet's records of one order. Its log has only the approved piece and a failed one left. */
async function recordsOf({ device, user, at, dye, passed }) {
  const scan = (name, fields = {}) => ({
    id: `${device}-${name}`,
    at,
    device,
    user,
    mode: 'check',
    verdict: 'match',
    confidence: 'high',
    retakeReason: null,
    candidates: [{ ...PATTERN, score: 0.9 }],
    contenders: 0,
    expected: PATTERN,
    order: PLANNED.number,
    colourCode: PLANNED.colourCode,
    checkedAgainst: `${device}-first`,
    alarm: false,
    milliseconds: 90,
    modelId: 'model',
    ...fields,
  });
  const rows = [scan('first', { verdict: 'unknown', chosen: PATTERN }), scan('failed', { colour: 'other' })];
  const gone = Array.from({ length: passed - 1 }, (_, place) => scan(place));
  const [scanId, photo] = [rows[0].id, grain(1, 'sample').toString('base64')];
  const lists = {
    scans: rows.map((row) => ({ ...row, thumbnail: photo, photo })),
    corrections: [
      {
        id: device,
        at,
        device,
        user,
        scanId,
        predicted: PATTERN,
        corrected: PATTERN,
        note: '',
        status: 'pending',
        decision: true,
        approvedFor: PLANNED,
        photo,
      },
    ],
    orders: [
      {
        ...PLANNED,
        id: device,
        deviceTag: device,
        pattern: PATTERN,
        quantity: 135,
        colour: { colour: dye, table: null, scanId, source: device },
        approval: { scanId, by: user, at },
        at,
        closedAt: at,
        revision: 2,
      },
    ],
    pieces: [packHour(hourOf(at), piecesIn([...rows, ...gone]))],
  };
  const entries = Object.entries(lists).flatMap(([list, items]) => items.map((item) => ({ list, item })));
  let text = '';
  for await (const part of writePack(
    { scope: 'activity', model: null, settings: null, createdAt: at, device },
    entries,
  ))
    text += part;
  return asFile(`${device}.json`, Buffer.from(text));
}

test('the office has an order’s whole totals, its two colours, its overrides and its approved pieces', async ({
  page,
}) => {
  const button = (name) => page.getByRole('button', { name });
  await openWithDemo(page, 'admin/sheets');
  await pickFiles(
    page,
    'Choose a sheet',
    asFile('colours.csv', Buffer.from('Article,Colour code,Colour name\nDEMO-01,02,Sand\n')),
  );
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'colours.csv is imported' })).toBeVisible();
  await walkTo(page, 'admin');
  await pickFiles(page, 'Bring in', [
    await recordsOf({ device: 'Cutting', user: 'Elif', at: Date.now(), dye: [65, 10, 28], passed: 100 }),
    await recordsOf({
      device: 'Sewing',
      user: 'Mert',
      at: Date.now() - 5 * YEAR_MS,
      dye: [55, -18, 6],
      passed: 35,
    }),
  ]);
  const orders = page.getByRole('region', { name: 'Orders' });
  await expect(orders).toContainText('135 passed of 135 ordered');
  await expect(orders).toContainText('clearly different colours for PO-7');
  await button('Order PO-7').click();
  await expect(page.getByRole('dialog')).toContainText(/Overrides\s*2 · Elif and Mert/);
  await expect(page.getByRole('dialog')).toContainText('The totals are complete');
  await page.getByRole('dialog').getByRole('link', { name: 'Log' }).click();
  await expect(page.getByText('Grain overridden by Mert')).toBeVisible();
  await page.getByRole('button', { name: /Fail.*Elif/ }).click();
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page).toHaveURL(/report\/Cutting-failed/);

  await walkTo(page, 'admin/feedback');
  await expect(page.getByRole('region', { name: 'Learn from the floor' })).toContainText('Teach 1 scan');
  await button('Use as the swatch of 02 Sand').first().click();
  await expect(page.getByText('The photo is now the swatch of 02 Sand.')).toBeVisible();
  await button('Use as the swatch of 02 Sand').last().click();
  await expect(page.getByRole('dialog', { name: 'Replace the swatch of 02 Sand?' })).toBeVisible();
});
