import { tinyModel } from '../src/vision/testing/tiny-model';
import { demoPhoto } from './support/demo';
import { expect } from './support/fixtures';
import { offerFiles, test } from './support/lab';

const PHOTOS = ['DEMO-01/1.jpg', 'DEMO-05/1.jpg', 'samples/DEMO-01.jpg', 'samples/DEMO-05.jpg'].map(
  demoPhoto,
);

const engineWorkers = (page) => page.workers().filter((worker) => worker.url().includes('/main-'));
const statusOf = (page) => page.evaluate(() => lab.engine.status());

async function teachTwo(page) {
  await offerFiles(page, PHOTOS);
  await page.evaluate(async () => {
    await lab.teach('A', lab.files()[0]);
    await lab.teach('B', lab.files()[1]);
  });
}

test('frames and a photo take the same crops, and a clear match saves the rest', async ({ page }) => {
  await teachTwo(page);
  const { frames, atRest, photo } = await page.evaluate(async () => {
    const file = lab.files()[2];
    const pixels = await lab.decodePhoto(await file.bytes(), file.name);
    const { outcome, embedding } = await lab.engine.scan(file);
    const frames = [];
    while (frames.length < embedding.cropCounts.reduce((sum, count) => sum + count))
      frames.push(await lab.engine.scanFrame(pixels, { earlier: frames.map(({ embedding }) => embedding) }));
    const atRest = await lab.engine.scanFrame(pixels, { depth: 'photo' });
    return { frames: frames.map(({ fused }) => fused), atRest, photo: outcome };
  });
  expect(photo.verdict).toBe('match');
  expect(frames.length).toBeLessThan(12);
  expect(frames.at(-1).candidates[0].score).toBeCloseTo(photo.candidates[0].score, 5);
  expect(atRest.embedding.cropCounts.filter(Boolean).length).toBeGreaterThanOrEqual(3);
  expect(atRest.fused.candidates[0].patternId).toBe(photo.candidates[0].patternId);
});

test('a worker that dies, hangs or miscalculates is replaced, and only wrong sums fail their scan', async ({
  page,
}) => {
  await page.clock.install();
  await teachTwo(page);
  const scanCameraFrame = () => page.evaluate(async () => lab.rank(await createImageBitmap(lab.files()[3])));

  const [dying] = engineWorkers(page);
  await dying.evaluate(() => addEventListener('message', () => close()));
  expect(await scanCameraFrame()).toEqual(['B', 'A']);
  await expect.poll(() => engineWorkers(page).includes(dying)).toBe(false);

  const [faulty] = engineWorkers(page);
  await faulty.evaluate(() => void (Math.sqrt = () => NaN));
  await expect(scanCameraFrame()).rejects.toThrow('usable numbers');
  expect(await scanCameraFrame()).toEqual(['B', 'A']);
  await expect.poll(() => engineWorkers(page).includes(faulty)).toBe(false);

  const [hanging] = engineWorkers(page);
  await hanging.evaluate(() =>
    addEventListener('message', () => {
      console.log('hung');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    }),
  );
  const hung = page.waitForEvent('console', (message) => message.text() === 'hung');
  const answer = scanCameraFrame();
  await hung;
  await page.clock.runFor(25_000);
  expect(await answer).toEqual(['B', 'A']);
  expect(await statusOf(page)).toMatchObject({ state: 'ready', safeMode: false });
});

test('a start that took the page down is followed by safe mode, until a restart', async ({
  page,
  context,
  labUrl,
}) => {
  await page.route('**/*.onnx', () => undefined);
  const requested = context.waitForEvent('request', (request) => request.url().endsWith('.onnx'));
  await page.evaluate(() => void lab.engine.start());
  await requested;
  const crashed = page.waitForEvent('crash');
  (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
  await crashed;
  await page.close();

  const next = await context.newPage();
  await next.goto(labUrl);
  await next.evaluate(() => lab.engine.start());
  expect(await statusOf(next)).toMatchObject({ state: 'ready', safeMode: true, threads: 1 });
  await next.evaluate(() => lab.engine.restart());
  expect(await statusOf(next)).toMatchObject({ state: 'ready', safeMode: false });
});

test('scans follow another tab at once, and a start reads the stored index', async ({
  page,
  context,
  labUrl,
}) => {
  await teachTwo(page);
  expect(await page.evaluate(() => lab.rank(lab.files()[2]))).toEqual(['A', 'B']);
  const other = await context.newPage();
  await other.goto(labUrl);
  await other.evaluate(
    async () => void (await lab.store.deletePattern((await lab.store.findPatternByCode('A')).id)),
  );
  expect(await page.evaluate(() => lab.rank(lab.files()[2]))).toEqual(['B']);

  const buildsAtStart = async () => {
    await other.reload();
    return other.evaluate(async () => {
      let built = false;
      lab.engine.subscribe(({ indexing }) => (built ||= indexing));
      await lab.engine.start();
      return built;
    });
  };
  await expect.poll(buildsAtStart).toBe(false);
});

/** Makes a tiny model the one that came with the app, as if the real one were still to come in an update. */
async function runEarlierVersion(page) {
  await offerFiles(page, { 'earlier.onnx': tinyModel() });
  await page.evaluate(async () => {
    await lab.engine.start();
    const [file] = lab.files();
    const { manifest } = await lab.models.testModel(file, { mean: [0.5], deviation: [0.5], fit: 'crop' });
    await lab.models.installModel(file, manifest);
    await lab.store.builtInModels.write([lab.modelIdOf(manifest)]);
  });
  await expect.poll(async () => (await statusOf(page)).model.name).toBe('earlier');
}

test('after an app update the old model answers until the new one has read every photo', async ({ page }) => {
  await runEarlierVersion(page);
  await teachTwo(page);
  await page.evaluate(async () => {
    const taught = await lab.engine.prepareReference(lab.files()[2]);
    const damaged = { ...taught, photo: taught.photo.slice(0, 500) };
    await lab.store.addReferences((await lab.store.createPattern({ code: 'C' })).id, [damaged]);
  });

  await page.reload();
  await offerFiles(page, PHOTOS);
  expect((await page.evaluate(() => lab.rank(lab.files()[2])))[0]).toBe('C');
  await expect
    .poll(() => statusOf(page))
    .toMatchObject({ model: { name: 'earlier' }, heldUpdate: { references: 1 } });

  await page.evaluate(() => lab.models.switchToModel(lab.BUILT_IN.manifest));
  const id = await page.evaluate(() => lab.BUILT_IN.id);
  await expect
    .poll(() => statusOf(page))
    .toMatchObject({ model: { id }, gap: { references: 1 }, heldUpdate: null });
  expect(await page.evaluate(() => lab.rank(lab.files()[2]))).toEqual(['A', 'B']);
  expect(await page.evaluate(() => lab.models.installedModels())).toMatchObject([{ id, origin: 'built-in' }]);
});

test("photos that arrive with another model's vectors are embedded again, and never compared", async ({
  page,
}) => {
  await offerFiles(page, PHOTOS);
  const refusal = await page.evaluate(async () => {
    await lab.teach('A', lab.files()[0]);
    const taught = await lab.engine.prepareReference(lab.files()[1]);
    const embedding = { ...taught.embedding, modelId: 'another' };
    await lab.store.addReferences((await lab.store.createPattern({ code: 'B' })).id, [
      { ...taught, embedding },
    ]);
    window.atOnce = await lab.rank(lab.files()[3]);
    window.caughtUp = new Promise((resolve) =>
      lab.engine.subscribe(({ reEmbedding }) => reEmbedding && resolve(reEmbedding)),
    );
    return lab.engine.findSimilar({ embedding }).catch(({ code }) => code);
  });
  expect(refusal).toBe('engine-other-model');
  expect(await page.evaluate(() => atOnce)).toEqual(['A']);
  expect(await page.evaluate(() => caughtUp)).toMatchObject({ done: 1, total: 2 });
  await expect.poll(() => statusOf(page)).toMatchObject({ reEmbedding: null, gap: null });
  expect(await page.evaluate(() => lab.rank(lab.files()[3]))).toEqual(['B', 'A']);
});
