import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { GrainmatchError, loadModel } from 'grainmatch';
import sharp from 'sharp';
import { build } from 'vite';
import { cosine } from '../src/vision/testing/rasters';
import { demoTree, grainmatch, writeTree } from './support/command-line';
import { demoPhoto } from './support/demo';
import { expect, test } from './support/fixtures';
import { startHost } from './support/host';

const sample = demoPhoto('samples/DEMO-03.jpg');

const PAGE_SCRIPT = `
import { GrainmatchError, loadModel, type ErrorCode, type MatchResult } from 'grainmatch';

function codeOf(error: unknown): ErrorCode | undefined {
  // @ts-expect-error The codes are a closed list.
  if (error instanceof GrainmatchError && error.code === 'no-such-code') return undefined;
  return error instanceof GrainmatchError ? error.code : undefined;
}

const model = await loadModel();
const photo = await (await fetch('photo.jpg')).blob();
const { vector, modelId } = await model.embed(photo);
const library = await model.openPack('pack.json');
const result: MatchResult = await library.match(photo);
const empty = await library.match(new Blob()).catch(codeOf);
const absent = await model.openPack('absent.json').catch(codeOf);
await model.dispose();
const late = await library.match(photo).catch(codeOf);
document.body.textContent = JSON.stringify({ vector: [...vector], modelId, result, errors: [empty, absent, late] });
export {};
`;

/** Someone else's project, with this one linked in as a package. */
let project: string;

test.beforeAll(async () => {
  project = mkdtempSync(join(tmpdir(), 'grainmatch-api-'));
  writeTree(project, {
    ...demoTree('library', ['DEMO-01', 'DEMO-03', 'DEMO-05'], [1]),
    'package.json': '{"type":"module"}',
    'index.html': '<script type="module" src="./page.ts"></script>',
    'page.ts': PAGE_SCRIPT,
    'public/photo.jpg': readFileSync(sample),
  });
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(resolve('.'), join(project, 'node_modules/grainmatch'), 'junction');
  expect((await grainmatch(project, 'pack', 'library', '--out', 'public/pack.json')).status).toBe(0);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test('in Node, a path, bytes and pixels give one vector, and failures have codes', async () => {
  const model = await loadModel();
  const { vector, dimensions, modelId } = await model.embed(sample);
  expect([vector.length, dimensions, modelId]).toEqual([model.dimensions, model.dimensions, model.id]);
  expect(Math.hypot(...vector)).toBeCloseTo(1, 5);
  const { data, info } = await sharp(sample).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  for (const other of await Promise.all([readFileSync(sample), { ...info, data }].map(model.embed))) {
    expect(other.vector).toEqual(vector);
  }

  const library = await model.openPack(new Blob([readFileSync(join(project, 'public/pack.json'))]));
  expect(library.codes).toEqual(['DEMO-01', 'DEMO-03', 'DEMO-05']);
  await expect(model.embed(new Uint8Array(9))).rejects.toBeInstanceOf(GrainmatchError);
  await expect(model.embed({ ...info, data: data.subarray(4) })).rejects.toMatchObject({
    code: 'wrong-argument',
  });
  await expect(model.openPack('package.json')).rejects.toMatchObject({ code: 'pack-foreign' });
  await expect(loadModel({ onnx: sample })).rejects.toMatchObject({ code: 'model-unreadable' });
  await expect(loadModel({ fit: 'crop' })).rejects.toMatchObject({ code: 'wrong-argument' });

  const [result] = await Promise.all([library.match(sample), model.dispose()]);
  expect(result).toMatchObject({ verdict: 'match', candidates: [{ code: 'DEMO-03' }, {}, {}] });
  await expect(model.embed(sample)).rejects.toMatchObject({ code: 'model-disposed' });
});

test('a page that imports the package type-checks, bundles, and answers as Node does', async ({ page }) => {
  const compile = (...flags) =>
    execFileSync(
      process.execPath,
      [resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', ...flags, 'page.ts'],
      { cwd: project, stdio: 'inherit' },
    );
  compile('--module', 'nodenext');
  compile('--module', 'esnext', '--moduleResolution', 'bundler');
  await build({
    root: project,
    configFile: false,
    logLevel: 'error',
    build: { minify: false, reportCompressedSize: false },
  });

  const host = Object.assign(await startHost(), { folder: join(project, 'dist') });
  try {
    await page.goto(host.url);
    await expect(page.locator('body')).toContainText('modelId', { timeout: 60_000 });
    const inBrowser = JSON.parse(await page.locator('body').innerText());
    const model = await loadModel();
    expect(inBrowser).toMatchObject({
      modelId: model.id,
      result: { verdict: 'match', candidates: [{ code: 'DEMO-03' }, {}, {}] },
      errors: ['not-an-image', 'file-unreadable', 'model-disposed'],
    });
    expect(cosine(inBrowser.vector, (await model.embed(sample)).vector)).toBeGreaterThan(0.999);
    await model.dispose();
  } finally {
    await host.close();
  }
});
