import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { asFile, grain } from './support/photo-zip';
import { walkTo } from './support/routes';
import { pickFiles } from './support/teach';
import { writePack } from '../src/pack/write';

test.use({ installs: false });

/** A tablet's records: for each code, a scan that an operator confirmed as that pattern. */
async function recordsOf(confirmed) {
  const entries = confirmed.map(([code, photo], at) => ({
    list: 'corrections',
    item: {
      id: `c${at}`,
      at: Date.now() + at,
      device: 'Tablet',
      user: null,
      scanId: `s${at}`,
      predicted: null,
      corrected: { patternId: 'elsewhere', code },
      note: '',
      status: 'pending',
      decision: true,
      photo: photo.toString('base64'),
    },
  }));
  const header = { scope: 'activity', model: null, settings: null, createdAt: Date.now(), device: 'Tablet' };
  let text = '';
  for await (const part of writePack(header, entries)) text += part;
  return asFile('tablet.json', Buffer.from(text));
}

test('confirmed scans are taught in one tap, but for a mistaken one, which is asked about', async ({
  page,
}) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const waiting = page.getByRole('list', { name: 'Corrections' }).getByRole('listitem');
  await openWithDemo(page, 'admin');
  const confirmed = [
    ['DEMO-01', 1],
    ['DEMO-05', 5],
    ['DEMO-09', 3],
  ].map(([code, number]) => [code, grain(number, 'sample')]);
  await pickFiles(page, 'Bring in', await recordsOf(confirmed));
  await expect(page.getByText('3 new corrections')).toBeVisible();
  await walkTo(page, 'admin/feedback');
  await expect(page.getByRole('region', { name: 'Learn from the floor' })).toContainText(
    '2 confirmed scans replayed',
  );
  await button('Teach 2 scans').click();
  await expect(waiting).toHaveText([/Held back.*It matches DEMO-03/]);
  await button('Undo').click();
  await expect(waiting).toHaveCount(3);

  await waiting.first().getByRole('button', { name: 'Teach this photo' }).click();
  await expect(page.getByRole('dialog', { name: 'Is this really DEMO-09?' })).toContainText(
    'It matches DEMO-03',
  );
});
