import sharp from 'sharp';
import { tinyModel } from '../src/vision/testing/tiny-model';
import { demoPhoto } from './support/demo';
import { expect, test } from './support/fixtures';
import { walkTo } from './support/routes';
import { expectAnswer, sample } from './support/scanning';
import { pickFiles, teachPattern } from './support/teach';

const asFile = (name, bytes) => ({ name, mimeType: '', buffer: Buffer.from(bytes) });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const card = (page, name) => page.getByRole('region', { name });

async function confirmSwitch(page, words) {
  await expect(page.getByRole('dialog')).toContainText(words);
  await button(page, 'Switch').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function scan(page, file, answer) {
  await walkTo(page, 'match');
  await pickFiles(page, 'Gallery', file);
  await expectAnswer(page, answer);
}

test('an admin tests a model of their own, switches to it and back', async ({ page }) => {
  await teachPattern(page, 'XY-001', demoPhoto('DEMO-01/1.jpg'));
  await teachPattern(page, 'XY-005', demoPhoto('DEMO-05/1.jpg'));
  await walkTo(page, 'admin/models');
  const choose = (name, bytes) => pickFiles(page, 'Choose an ONNX file', asFile(name, bytes));

  await choose('notes.onnx', 'Order 4711: forty hides');
  await expect(page.getByRole('alert')).toContainText('notes.onnx');
  await choose('useless.onnx', tinyModel({ ending: 'constant' }));
  await button(page, 'Test the model').click();
  await expect(page.getByRole('alert')).toContainText('useless.onnx');
  await expect(button(page, 'Use this model')).toBeHidden();

  await choose('tiny.onnx', tinyModel({ shape: [1, 64, 64, 3], hwc: true }));
  await expect(page.getByText('pixels: float32 [1, 64, 64, 3]')).toBeVisible();
  await expect(page.getByLabel('Layout')).toHaveValue('hwc');
  await button(page, 'Test the model').click();
  await expect(page.getByText('It gives 192 numbers a picture')).toBeVisible();
  await page.getByLabel('Preset').selectOption('CLIP');
  await expect(page.getByLabel('Mean, red')).toHaveValue('0.48145466');
  await expect(button(page, 'Use this model')).toBeHidden();
  await button(page, 'Test the model').click();
  await button(page, 'Use this model').click();
  await confirmSwitch(page, 'It will first read 2 stored photos');

  await page.reload();
  await expect(card(page, 'tiny')).toContainText('In use');
  await scan(page, demoPhoto('DEMO-05/1.jpg'), 'XY-005');

  await walkTo(page, 'admin/models');
  await button(page, 'Back to the built-in model').click();
  await confirmSwitch(page, 'It will first read 2 stored photos');
  await button(page, 'Remove').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await expect(card(page, 'tiny')).toBeHidden();
  await scan(page, sample('DEMO-01'), 'XY-001');
});

const DYES = { RED: [250, 10, 10], GREEN: [10, 250, 10], YELLOW: [250, 250, 10] };

/** The same grain between two dyed flanks, which only a model that squashes the whole photo can see. */
async function flanked(dye) {
  const [r, g, b] = DYES[dye];
  const image = sharp(sample('DEMO-01'))
    .resize(400)
    .extend({ left: 400, right: 400, background: { r, g, b } });
  return asFile(`${dye}.png`, await image.png().toBuffer());
}

/** What the tiny model gives on a server: the squashed photo's mean colours in 8 x 8 cells. */
async function vectorOf(dye) {
  const cells = await sharp((await flanked(dye)).buffer)
    .resize(8, 8, { fit: 'fill', kernel: 'linear' })
    .raw()
    .toBuffer();
  return [0, 1, 2].flatMap((channel) => Array.from({ length: 64 }, (_, i) => cells[i * 3 + channel] / 255));
}

test("LeatherMatch-AI's JSON and model match by its rule, and ours says what it cannot use", async ({
  page,
}) => {
  const database = { 'LM-RED': [await vectorOf('RED')], 'LM-GREEN': [await vectorOf('GREEN')] };
  await page.goto('admin/packs');
  await pickFiles(page, 'Open a file', asFile('pattern_database.json', JSON.stringify(database)));
  await button(page, 'Import').click();
  await page.getByRole('link', { name: 'Health: Attention' }).click();
  await page.getByRole('link', { name: 'Details' }).click();
  await expect(page.getByText(/Not recognised at all: LM-\w+ and LM-\w+/)).toBeVisible();

  const model = tinyModel({ shape: [1, 3, 224, 224], cell: 28 });
  await pickFiles(page, 'Choose an ONNX file', asFile('leather_model.onnx', model));
  await expect(page.getByLabel('Preset')).toHaveValue('leathermatch');
  await button(page, 'Test the model').click();
  await button(page, 'Use this model').click();
  await expect(page.getByRole('dialog')).not.toContainText('cannot use');
  await confirmSwitch(page, 'a best cosine of 0.70');
  await expect(card(page, 'leather_model')).toContainText('In use');
  await expect(page.getByRole('link', { name: 'Health: Ready' })).toBeVisible();

  await scan(page, await flanked('GREEN'), 'Match: LM-GREEN');
  // Yellow has a cosine above 0.70 with both, and a lead over neither.
  await pickFiles(page, 'Gallery', await flanked('YELLOW'));
  await expectAnswer(page, 'Not sure');

  await walkTo(page, 'admin/models');
  await button(page, 'Back to the built-in model').click();
  await confirmSwitch(page, 'This model cannot use 2 references');
  await expect(page.getByText('The model in use cannot use 2 references')).toBeVisible();
});
