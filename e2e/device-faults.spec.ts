import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { testOnHost } from './support/host';
import { importPack, saveWith, writeMadeUpPack } from './support/packs';
import { walkTo } from './support/routes';
import { expectAnswer, film, readLog, sample, WITH_CAMERA } from './support/scanning';
import { pickFiles } from './support/teach';

test.use(WITH_CAMERA);
test.beforeAll(() => film({ seconds: 1 }));

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Every connection that is open now fails from here on, as Safari's do after the background. */
function loseConnections() {
  const fresh = new WeakSet();
  const { open } = IDBFactory.prototype;
  IDBFactory.prototype.open = function (...parameters) {
    const request = open.apply(this, parameters);
    request.addEventListener('success', () => fresh.add(request.result));
    return request;
  };
  const { objectStore } = IDBTransaction.prototype;
  IDBTransaction.prototype.objectStore = function (name) {
    if (fresh.has(this.db)) return objectStore.call(this, name);
    throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
  };
}

test('a scan is answered and logged after page and engine have lost the database', async ({ page }) => {
  await openWithDemo(page);
  await pickFiles(page, 'Gallery', sample('DEMO-01'));
  await expectAnswer(page, 'DEMO-01');
  await expect.poll(() => readLog(page)).toHaveLength(1);
  await page.goto('match');
  await page.getByRole('link', { name: 'Health: Ready' }).waitFor();
  await page.evaluate(loseConnections);
  await page.workers()[0].evaluate(loseConnections);
  await pickFiles(page, 'Gallery', sample('DEMO-05'));
  await expectAnswer(page, 'DEMO-05');
  await expect.poll(() => readLog(page)).toMatchObject([{ answer: 'DEMO-01' }, { answer: 'DEMO-05' }]);
});

test.describe('an installed Safari app', () => {
  test.use({
    serviceWorkers: 'block',
    userAgent:
      'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/18.4 Safari/605.1.15',
  });

  async function openInstalled(page, touchPoints) {
    await page.addInitScript((value) => {
      Object.defineProperty(navigator, 'maxTouchPoints', { value });
      Object.defineProperty(navigator.userActivation, 'isActive', { value: true });
      const share = async () => {
        if (window.refusal) throw new DOMException(window.refusal, 'AbortError');
      };
      Object.assign(navigator, { standalone: true, canShare: () => true, share });
    }, touchPoints);
    const pack = test.info().outputPath('pack.json');
    await writeMadeUpPack(pack, ['A-1']);
    await importPack(page, pack);
  }

  test('on an iPad tells a cancelled backup from a failed one and a saved one', async ({ page }) => {
    const shareWith = async (refusal, name) => {
      await page.evaluate((words) => (window.refusal = words), refusal);
      await button(page, name).click();
    };
    await openInstalled(page, 5);
    await shareWith('Abort due to cancellation of share.', 'Save a backup');
    await expect(page.getByText('is not saved yet')).toBeVisible();
    await shareWith('Abort due to error while reading files.', 'Save it');
    await expect(page.getByRole('alert')).toContainText('was not saved');
    await expect(page.getByText('No backup has been made')).toBeVisible();
    await shareWith(undefined, 'Save it');
    await expect(page.getByText('Last backup:')).toBeVisible();
    await expect(page.getByText('was not saved')).toBeHidden();
  });

  test('on a Mac downloads', async ({ page }) => {
    await openInstalled(page, 0);
    expect((await saveWith(page, 'Save a backup')).name).toMatch(/^grainmatch-backup/);
  });
});

testOnHost(
  'a host that withholds the model is named with its remedy, also in the report',
  async ({ page, host }) => {
    host.lacking = /\.onnx$/;
    await page.goto('health');
    const remedy = page.getByText(/does not hand out \S+\.onnx.*in IIS, add \.onnx under MIME Types/);
    // Once for the offline copy, and once for the engine.
    await expect(remedy).toHaveCount(2, { timeout: 60_000 });
    const report = JSON.parse((await saveWith(page, 'Save a device report')).buffer);
    expect(report).toMatchObject({
      health: { light: 'red' },
      offline: { missing: expect.stringMatching(/onnx$/) },
    });
    expect(report.errors.map(({ what }) => what)).toContain('host-file-missing');

    host.lacking = undefined;
    await button(page, 'Try again').click();
    await expect(page.getByText('Everything is working')).toBeVisible({ timeout: 60_000 });
  },
);

test('the device report holds the facts and the errors, and no names', async ({ page }) => {
  await openWithDemo(page);
  await expect(page.getByRole('img', { name: 'The square that is scanned' })).toBeVisible();
  await pickFiles(page, 'Gallery', {
    name: 'secret.jpg',
    mimeType: 'image/jpeg',
    buffer: Buffer.from('text'),
  });
  await expect(page.getByText('secret.jpg').first()).toBeVisible();
  await walkTo(page, 'health');
  const { buffer } = await saveWith(page, 'Save a device report');
  expect(JSON.parse(buffer)).toMatchObject({
    browser: { userAgent: expect.stringContaining('Chrome'), secure: true },
    camera: { cameras: [{ open: true }], settings: { width: 640 } },
    storage: { quota: expect.any(Number) },
    library: { patterns: 12 },
    engine: { state: 'ready', backend: 'wasm' },
    selfTest: { model: 'passed', photos: 'passed', library: 'passed' },
    milliseconds: { scan: expect.any(Number) },
    errors: [{ what: 'not-an-image' }],
  });
  expect(String(buffer)).not.toMatch(/secret|DEMO|Tablet|127\.0|deviceId|y4m/);
  expect(buffer.length).toBeLessThan(10_000);
});
