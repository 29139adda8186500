import { cosine } from '../src/vision/testing/rasters';
import { chromiumLaunchOptions } from './support/chromium';
import { demoPhoto } from './support/demo';
import { expect } from './support/fixtures';
import { offerFiles, test } from './support/lab';

const SOFTWARE_GPU = [
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
];

test.use({ launchOptions: chromiumLaunchOptions(SOFTWARE_GPU) });

test('WebGPU agrees with WASM, and answers only where it has proved faster', async ({ page, context }) => {
  const downloads = [];
  context.on('request', (request) => request.url().includes('jspi') && downloads.push(request.url()));
  const backend = () => page.evaluate(() => lab.engine.status().backend);
  const embedFrame = async () => {
    await offerFiles(page, [demoPhoto('samples/DEMO-02.jpg')]);
    return page.evaluate(async () => {
      const { embedding } = await lab.engine.scanFrame(
        await lab.decodePhoto(await lab.files()[0].bytes(), 'frame'),
      );
      return [...embedding.vectors];
    });
  };

  const onWasm = await embedFrame();
  expect(downloads).toEqual([]);

  const { gpu } = await page.evaluate(() => lab.engine.measure());
  expect(gpu.figures.agreement).toBeGreaterThan(0.999);
  expect(await backend()).toBe(gpu.outcome === 'faster' ? 'webgpu' : 'wasm');

  // A software adapter loses the race, so the device is told that it won.
  await page.evaluate(async () => {
    const { setting, trial } = await lab.lastTrial.read();
    await lab.lastTrial.write({ setting, trial: { ...trial, outcome: 'faster' } });
  });
  await page.reload();
  await page.evaluate(() => lab.engine.start());
  await expect.poll(backend, { timeout: 120_000 }).toBe('webgpu');
  const onGpu = await embedFrame();
  expect(await backend()).toBe('webgpu');
  expect(onGpu).not.toEqual(onWasm);
  expect(cosine(onGpu, onWasm)).toBeGreaterThan(0.999);

  await page
    .workers()
    .find((worker) => worker.url().includes('/main-'))
    .evaluate(() => close());
  expect(await embedFrame()).toEqual(onWasm);
  expect(await page.evaluate(() => lab.engine.status())).toMatchObject({ backend: 'wasm', gpuLost: true });
});
