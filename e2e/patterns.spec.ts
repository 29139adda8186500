import { join } from 'node:path';
import { createAdmin, signOut } from './support/accounts';
import { chromiumLaunchOptions } from './support/chromium';
import { demoPhoto, openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { importPack } from './support/packs';
import { asFile, blankPhoto, grain, savedAgain } from './support/photo-zip';
import { walkTo } from './support/routes';
import { createPattern, pickFiles, teachPattern } from './support/teach';
import { fakeCameraFlags, writeVideo } from './support/video';

const VIDEO = join('.cache', 'teaching.y4m');
const MARKUP = '<img src=x onerror=alert(1)>';

test.use({ launchOptions: chromiumLaunchOptions(fakeCameraFlags(VIDEO)), installs: false });
test.beforeAll(() => writeVideo(VIDEO, [{ photo: demoPhoto('samples/DEMO-03.jpg'), seconds: 1 }]));

const button = (page, name) => page.getByRole('button', { name, exact: true });
const photos = (page) => page.getByRole('region', { name: 'Photos' }).getByRole('listitem');
const tiles = (page) => page.getByRole('list', { name: 'Patterns' }).getByRole('link');

/** What a picture shows, as its address changes with every showing. */
async function pixelsOf(image) {
  return image.evaluate(async (element) => {
    await element.decode();
    const canvas = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
    canvas.getContext('2d').drawImage(element, 0, 0, 8, 8);
    return canvas.toDataURL();
  });
}

test('an admin teaches from camera and files, and hears what became of them', async ({ page }) => {
  await page.goto('admin/patterns');
  await expect(page.getByRole('heading', { name: 'No patterns yet' })).toBeVisible();
  await expect(button(page, 'Try the demo')).toBeVisible();
  await teachPattern(
    page,
    '007',
    [1, 2, 3].map((photo) => demoPhoto(`DEMO-01/${photo}.jpg`)),
  );

  await test.step('poor and broken photos are turned away with the reason', async () => {
    await createPattern(page, 'Ş-İ01');
    await expect(page.getByText('Move slowly across the swatch')).toBeVisible();
    await button(page, 'Take photo').click();
    await expect(page.getByText('1 photo added')).toBeVisible();
    await pickFiles(page, 'Gallery', [
      asFile('wall.jpg', await blankPhoto()),
      asFile('half.jpg', grain(3, 1).subarray(0, 5000)),
      ...[1, 2, 3].map((photo) => asFile(`${photo}.jpg`, grain(3, photo))),
      asFile('again.jpg', grain(3, 1)),
      asFile('copy.png', await savedAgain(grain(3, 2))),
    ]);
    const remark = (name) => page.getByRole('status').filter({ hasText: `${name} was not added` });
    await expect(page.getByText('4 photos added')).toBeVisible({ timeout: 60_000 });
    await expect(remark('wall.jpg')).toContainText('No grain in sight');
    await expect(remark('half.jpg')).toContainText('cut off');
    await expect(remark('again.jpg')).toContainText('already has it');
    await expect(page.getByText('Nearly the same as an earlier photo')).toBeVisible();
    await button(page, 'Add anyway').click();
    await expect(photos(page)).toHaveCount(6);
    await page.reload();
    await expect(photos(page)).toHaveCount(6);
  });

  await test.step('a code in another spelling leads to the pattern that has it', async () => {
    await walkTo(page, 'admin/patterns');
    await button(page, 'New pattern').click();
    await page.getByLabel('Code').fill(' ş-i 01');
    await button(page, 'Create').click();
    await expect(button(page, 'Go to Ş-İ01')).toBeVisible();
    await button(page, 'Go to Ş-İ01').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ş-İ01');
  });

  await test.step('a second code for one grain is noticed, and merged', async () => {
    await createPattern(page, 'TWIN');
    await pickFiles(page, 'Gallery', asFile('copy.png', await savedAgain(grain(1, 1))));
    await expect(page.getByText('This looks like 007')).toBeVisible();
    await button(page, 'Merge into 007').click();
    await button(page, 'Merge').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('007');
    await expect(photos(page)).toHaveCount(4);
  });

  await test.step('scanned photos become a new pattern', async () => {
    await walkTo(page, 'match/batch');
    await pickFiles(
      page,
      'Choose photos',
      [1, 2].map((photo) => asFile(`${photo}.jpg`, grain(6, photo))),
    );
    await button(page, 'Teach these photos').click();
    await button(page, 'New pattern').click();
    await page.getByLabel('Code').fill('OSTRICH');
    await button(page, 'Create').click();
    await expect(page.getByRole('dialog', { name: 'Teaching OSTRICH' })).toContainText('2 photos added');
    await page.getByRole('link', { name: 'Open the pattern' }).click();
    await expect(photos(page)).toHaveCount(2);
  });
});

test('an admin tidies the library, and an operator can only look', async ({ page }) => {
  await openWithDemo(page);
  await page.getByRole('link', { name: 'Patterns', exact: true }).click();
  await expect(tiles(page).filter({ hasText: 'Generated' })).toHaveCount(12);
  const thumbnail = tiles(page).first().locator('img');
  const firstThumbnail = await pixelsOf(thumbnail);
  await tiles(page).first().click();

  await test.step('rename, with markup that stays text', async () => {
    await button(page, 'Edit').click();
    await page.getByLabel('Code').fill('Ağ-Işık');
    await page.getByLabel('Name').fill(MARKUP);
    await page.getByLabel('Notes').fill('=1+1');
    await button(page, 'Save').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ağ-Işık');
    await expect(page.getByText(MARKUP)).toBeVisible();
    await expect(page.getByText('=1+1')).toBeVisible();
  });

  await test.step('zoom, find similar and choose the thumbnail', async () => {
    await button(page, 'Photo 2').click();
    const photo = page.getByRole('img', { name: 'Ağ-Işık, photo 2 of 3' });
    const { width } = await photo.boundingBox();
    await photo.dblclick();
    await expect.poll(async () => (await photo.boundingBox()).width).toBeGreaterThan(2 * width);
    await button(page, 'Find similar').click();
    const similar = page.getByRole('dialog', { name: 'Similar patterns' });
    await expect(similar.getByRole('link').first()).toContainText(/DEMO-\d\d/);
    await expect(similar.getByRole('radiogroup')).not.toContainText('Ağ-Işık');
    await page.keyboard.press('Escape');
    await button(page, 'Use as thumbnail').click();
    await expect(button(page, 'Use as thumbnail')).toHaveAttribute('aria-pressed', 'true');
  });

  await test.step('move a photo, and delete one with undo', async () => {
    await button(page, 'Next photo').click();
    await button(page, 'Move').click();
    await page.getByLabel('Search patterns').fill('demo-02');
    await page.keyboard.press('Enter');
    await expect(photos(page)).toHaveCount(2);
    await button(page, 'Photo 1').click();
    await button(page, 'Delete photo').click();
    await expect(photos(page)).toHaveCount(1);
    await page
      .getByRole('status')
      .filter({ hasText: 'deleted' })
      .getByRole('button', { name: 'Undo' })
      .click();
    await expect(photos(page)).toHaveCount(2);
    await page.getByRole('link', { name: 'Back' }).click();
    await expect(tiles(page).filter({ hasText: 'DEMO-02' })).toContainText('4 photos');
    expect(await pixelsOf(thumbnail)).not.toBe(firstThumbnail);
  });

  await test.step('merge, and delete a pattern with undo', async () => {
    await tiles(page).filter({ hasText: 'DEMO-04' }).click();
    await button(page, 'Merge').click();
    await page.getByRole('button', { name: /^DEMO-05/ }).click();
    await expect(page.getByRole('dialog')).toContainText('These grains look different');
    await button(page, 'Merge anyway').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('DEMO-05');
    await button(page, 'Delete pattern').click();
    await expect(tiles(page)).toHaveCount(10);
    await page
      .getByRole('status')
      .filter({ hasText: 'DEMO-05 deleted' })
      .getByRole('button', { name: 'Undo' })
      .click();
    await expect(tiles(page).filter({ hasText: 'DEMO-05' })).toContainText('6 photos');
  });

  await test.step('a merge is taken back after a reload', async () => {
    await tiles(page).filter({ hasText: 'DEMO-05' }).click();
    await page.reload();
    await button(page, 'Separate DEMO-04').click();
    await expect(photos(page)).toHaveCount(3);
    await page.getByRole('link', { name: 'Back' }).click();
    await expect(tiles(page).filter({ hasText: 'DEMO-04' })).toContainText('3 photos');
  });

  await test.step('the catalogue is searchable and has no tools', async () => {
    await createAdmin(page);
    await signOut(page);
    await page.getByRole('link', { name: 'Patterns', exact: true }).click();
    await page.getByLabel('Search patterns').fill('ag isik');
    await expect(page).toHaveURL(/catalogue\?q=ag/);
    await page.reload();
    await expect(tiles(page)).toHaveText([/Ağ-Işık/]);
    await tiles(page).click();
    await expect(
      page.getByRole('main').getByRole('button', { name: /Edit|Merge|Delete|Add photos/ }),
    ).toHaveCount(0);
    await button(page, 'Photo 1').click();
    await expect(button(page, 'Find similar')).toBeVisible();
    await expect(page.getByRole('button', { name: /Delete|Move|thumbnail/ })).toHaveCount(0);
    await page.goto('catalogue/no-such-pattern');
    await expect(page.getByRole('heading', { name: 'This pattern is not here' })).toBeVisible();
  });
});

test('a library of 2,000 patterns is drawn as it is scrolled, and searched whole', async ({ page }) => {
  const codes = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`XY-${index + 1}`, [[1, 0]]]));
  await importPack(page, asFile('pattern_database.json', Buffer.from(JSON.stringify(codes))));
  await page.getByRole('link', { name: 'Patterns', exact: true }).click();
  await expect(page.getByText('2,000 patterns', { exact: true })).toBeVisible();
  const drawn = await tiles(page).count();
  expect(drawn).toBeLessThan(100);
  await button(page, 'Show more').evaluate((element) => element.scrollIntoView());
  await expect.poll(() => tiles(page).count()).toBeGreaterThan(drawn);
  await page.getByLabel('Search patterns').fill('xy 1999');
  await expect(tiles(page)).toHaveText([/XY-1999/]);
});
