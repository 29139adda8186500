import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { demoTree, grainmatch, SPARE_THE_COMPILER, writeTree } from './support/command-line';
import { expect, test } from './support/fixtures';
import { testOnHost } from './support/host';
import { confirmImport, previewPack } from './support/packs';
import { waitUntilReadyOffline } from './support/ready-offline';
import { buildFirstRelease, buildRelease, RELEASE_BEFORE_SHEETS } from './support/released';
import { expectAnswer, sample } from './support/scanning';
import { pickFiles } from './support/teach';

const FIRST_MODEL = '38c33cfa92078931';
const SECOND_MODEL = 'a99eaf9d9e5b7009';
const FIRST_MODEL_FILE = /grain-[\w-]{8}\.onnx/;

let release: string;
let folder: string;

const runReleased = (...args) =>
  execFileSync(process.execPath, [SPARE_THE_COMPILER, join(release, 'bin/grainmatch.js'), ...args], {
    cwd: folder,
    stdio: 'pipe',
  });

test.beforeAll(() => {
  release = buildFirstRelease();
  folder = mkdtempSync(join(tmpdir(), 'first-release-'));
  writeTree(folder, demoTree('library', ['DEMO-01', 'DEMO-03', 'DEMO-05']));
  runReleased('pack', 'library', '--out', 'full.json');
  runReleased('pack', 'library', '--light', '--out', 'light.json');
});

test.afterAll(() => rmSync(folder, { recursive: true }));

function readState(page, key) {
  return page.evaluate(async (key) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('grainmatch'));
    const row = await done(database.transaction('state').objectStore('state').get(key));
    database.close();
    return row?.value;
  }, key);
}

/** Imports the pack in the first release. Its screens are spelt out here, since ours move on. */
async function useFirstRelease(page, host, pack) {
  host.folder = join(release, 'dist');
  await page.goto('install');
  await expect(page.getByRole('main').getByText('Ready offline', { exact: true })).toBeVisible({
    timeout: 90_000,
  });
  await page.goto('admin/packs');
  await pickFiles(page, 'Choose a file', join(folder, pack));
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByRole('button', { name: 'Choose a file' }).waitFor();
  await expect.poll(() => readState(page, 'active-model')).toBe(FIRST_MODEL);
}

async function update(page, host) {
  Object.assign(host, { folder: 'dist', requested: [] });
  const button = page.getByRole('button', { name: 'Update now' });
  await expect(async () => {
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(button).toBeVisible({ timeout: 5000 });
  }).toPass();
  await Promise.all([page.waitForEvent('load'), button.click()]);
}

async function expectToKnowSample(page) {
  await page.goto('match');
  await pickFiles(page, 'Gallery', sample('DEMO-05'));
  await expectAnswer(page, 'Match: DEMO-05');
}

test('its light pack gets the answers that it got, and its full pack the new model', async () => {
  const photos = ['DEMO-01', 'DEMO-05', 'DEMO-08', 'stranger'].map((name) => resolve(sample(name)));
  const ask = (pack) => ['match', '--pack', pack, '--json', ...photos];
  const answers = (lines) => lines.map(({ verdict, candidates }) => [verdict, candidates[0].code]);
  const before = runReleased(...ask('light.json'))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const light = await grainmatch(folder, ...ask('light.json'));
  expect(answers(light.lines())).toEqual(answers(before));
  // A clear match was scored by a smaller network then, so only a stranger's score can be the same.
  expect(light.lines()[3].candidates[0].score).toBeCloseTo(before[3].candidates[0].score, 3);
  const full = (await grainmatch(folder, ...ask('full.json'))).lines();
  expect(full.map(({ verdict }) => verdict === 'match')).toEqual([true, true, false, false]);
  expect((await grainmatch(folder, 'verify', '--json', 'light.json')).lines()[0].findings).toEqual([]);
});

testOnHost('a device with photos re-embeds by itself, and keeps its threshold', async ({ page, host }) => {
  await useFirstRelease(page, host, 'full.json');
  await page.goto('admin/settings');
  await page.getByLabel('Automatic threshold').click();
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect.poll(() => readState(page, 'settings')).toMatchObject({ threshold: 0.7 });
  await update(page, host);
  await expectToKnowSample(page);
  await expect.poll(() => readState(page, 'active-model'), { timeout: 90_000 }).not.toBe(FIRST_MODEL);
  await expectToKnowSample(page);
  expect(await readState(page, 'settings')).toMatchObject({ threshold: 0.7 });
});

testOnHost('a device with a light pack goes on answering, offline', async ({ page, host }) => {
  await useFirstRelease(page, host, 'light.json');
  await update(page, host);
  await host.close();
  await expectToKnowSample(page);
  expect(await readState(page, 'active-model')).toBe(FIRST_MODEL);
});

testOnHost('a new device fetches the first model only for its light pack', async ({ page, host }) => {
  await waitUntilReadyOffline(page, host.url);
  const dialog = await previewPack(page, join(folder, 'light.json'));
  await expect(dialog).not.toContainText('cannot be matched');
  expect(host.requested.join()).not.toMatch(FIRST_MODEL_FILE);
  await confirmImport(dialog);
  await expect.poll(() => readState(page, 'active-model'), { timeout: 60_000 }).toBe(FIRST_MODEL);
  await expectToKnowSample(page);

  await confirmImport(await previewPack(page, join(folder, 'full.json')));
  await expect.poll(() => readState(page, 'active-model'), { timeout: 90_000 }).not.toBe(FIRST_MODEL);
  await expectToKnowSample(page);
});

testOnHost(
  'a light pack of the second model answers, in the command line and on a new device',
  async ({ page, host }) => {
    const bin = join(buildRelease(RELEASE_BEFORE_SHEETS), 'bin/grainmatch.js');
    const packing = [SPARE_THE_COMPILER, bin, 'pack', 'library', '--light', '--out', 'second.json'];
    execFileSync(process.execPath, packing, { cwd: folder, stdio: 'pipe' });
    const photos = ['DEMO-01', 'DEMO-05', 'stranger'].map((name) => resolve(sample(name)));
    const answers = (await grainmatch(folder, 'match', '--pack', 'second.json', '--json', ...photos)).lines();
    const matched = answers.map(({ verdict, candidates }) => verdict === 'match' && candidates[0].code);
    expect(matched).toEqual(['DEMO-01', 'DEMO-05', false]);

    await waitUntilReadyOffline(page, host.url);
    expect(host.requested.join()).not.toMatch(/grain-2-[\w-]{8}\.onnx/);
    const dialog = await previewPack(page, join(folder, 'second.json'));
    await expect(dialog).not.toContainText('cannot be matched');
    await confirmImport(dialog);
    await expect.poll(() => readState(page, 'active-model'), { timeout: 60_000 }).toBe(SECOND_MODEL);
    await expectToKnowSample(page);

    await confirmImport(await previewPack(page, join(folder, 'full.json')));
    await expect.poll(() => readState(page, 'active-model'), { timeout: 90_000 }).not.toBe(SECOND_MODEL);
    await expectToKnowSample(page);
  },
);
