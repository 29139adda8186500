import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { cosine } from '../src/vision/testing/rasters';
import { tinyModel } from '../src/vision/testing/tiny-model';
import { demoTree, grainmatch, writeTree } from './support/command-line';
import { demoPhoto } from './support/demo';
import { expect, test } from './support/fixtures';

/** It sees the colours of four quarters. */
const theirModel = tinyModel({ shape: [1, 3, 224, 224], cell: 112 });

/** What their server would store, worked out without any code of ours: squashed, RGB / 255, NCHW. */
async function theirVector(photo) {
  const pixels = await sharp(photo).resize(224, 224, { fit: 'fill' }).raw().toBuffer();
  const sums = Array(12).fill(0);
  pixels.forEach((value, i) => {
    const [x, y] = [Math.floor(i / 3) % 224, Math.floor(i / 3 / 224)];
    sums[(i % 3) * 4 + (y < 112 ? 0 : 2) + (x < 112 ? 0 : 1)] += value / 255 / 112 ** 2;
  });
  return sums;
}

const dyed = (name, colour) => sharp(demoPhoto(name)).normalise().tint(colour);

test('a pattern_database.json is matched with its own model, by its own rule', async () => {
  const here = test.info().outputPath();
  const [tan, green] = await Promise.all(
    [dyed('DEMO-01/1.jpg', '#b06020'), dyed('DEMO-03/1.jpg', '#208040')].map(async (photo) =>
      theirVector(await photo.toBuffer()),
    ),
  );
  const wide = await dyed('DEMO-01/2.jpg', '#b06020').extend({ left: 200, background: '#602010' }).toBuffer();
  writeTree(here, {
    'leather_model.onnx': theirModel,
    'wrong.onnx': tinyModel(),
    'pattern_database.json': JSON.stringify({
      TAN: [tan.map((value, i) => value * (i % 4)), tan],
      GREEN: [green],
      'GREEN-2': [green.map((value) => value + 0.01)],
      NEW: [],
    }),
    'wide.jpg': wide,
    'green.jpg': await dyed('DEMO-03/2.jpg', '#208040').toBuffer(),
  });
  const match = (...flags) =>
    grainmatch(here, 'match', '--pack', 'pattern_database.json', '--json', ...flags, 'wide.jpg', 'green.jpg');

  const matched = await match('--model', 'leather_model.onnx');
  expect(matched).toMatchObject({ status: 0, log: expect.stringContaining('cannot be matched: NEW') });
  const [first, second] = matched.lines();
  expect(first.verdict).toBe('match');
  expect(first.candidates[0]).toMatchObject({
    code: 'TAN',
    score: expect.closeTo(cosine(tan, await theirVector(wide)), 2.5),
  });
  expect(second.verdict).toBe('uncertain');
  expect((await match('--model', 'leather_model.onnx', '--threshold', '1')).lines()[0].verdict).not.toBe(
    'match',
  );

  expect(await match()).toMatchObject({ status: 1, out: '', log: expect.stringContaining('names no model') });
  expect((await match('--model', 'wrong.onnx')).log).toContain(
    'vectors of 12 numbers, but wrong.onnx gives 48',
  );
});

test("another model's full pack is embedded again, and its light pack says why not", async () => {
  const here = test.info().outputPath();
  writeTree(here, {
    ...demoTree('library', ['DEMO-01', 'DEMO-03', 'DEMO-05'], [1]),
    'own.onnx': theirModel,
    'a.jpg': { demo: 'samples/DEMO-03.jpg' },
  });
  const own = ['--model', 'own.onnx', '--normalisation', 'imagenet', '--fit', 'crop'];
  await grainmatch(here, 'pack', 'library', '--out', 'full.json', ...own);
  await grainmatch(here, 'pack', 'library', '--out', 'light.json', '--light', ...own);
  const match = (pack, ...flags) => grainmatch(here, 'match', '--pack', pack, '--json', 'a.jpg', ...flags);

  const again = await match('full.json');
  expect(again.log).toContain("another model's pack: 3 of 3");
  expect(again.lines()[0]).toMatchObject({ verdict: 'match', candidates: [{ code: 'DEMO-03' }, {}, {}] });
  expect(await match('light.json')).toMatchObject({
    status: 1,
    log: expect.stringContaining('light pack of another model (own'),
  });
  expect(await match('light.json', ...own)).toMatchObject({ status: 0, log: '' });

  const text = readFileSync(join(here, 'full.json'), 'utf8');
  writeTree(here, {
    'altered.json': text.replace('DEMO-03', 'DEMO-04'),
    'dull.onnx': tinyModel({ ending: 'constant' }),
  });
  const verified = await grainmatch(
    here,
    'verify',
    '--json',
    'own.onnx',
    'dull.onnx',
    'light.json',
    'altered.json',
  );
  expect(verified.status).toBe(1);
  expect(verified.lines()).toMatchObject([
    { kind: 'model', ok: true, summary: expect.stringContaining('"pixels" (224 x 224 RGB, CHW, squash)') },
    { kind: 'model', ok: false, findings: [{ code: 'model-indifferent' }] },
    { kind: 'pack', ok: true, findings: [{ level: 'warning', code: 'pack-of-other-model' }] },
    { kind: 'pack', ok: false, findings: [{ code: 'pack-altered' }] },
  ]);
  expect(await grainmatch(here, 'verify')).toMatchObject({
    status: 0,
    out: expect.stringMatching(/^OK model/),
  });
});

test('evaluate finds a misfiled photo in a folder or its pack, and says when photos are too few', async () => {
  const here = test.info().outputPath();
  writeTree(here, {
    ...demoTree('library', ['DEMO-01', 'DEMO-03', 'DEMO-05'], [1, 2]),
    'library/DEMO-01/3.jpg': { demo: 'DEMO-03/3.jpg' },
  });
  const [report] = (await grainmatch(here, 'evaluate', 'library', '--json')).lines();
  expect(report).toMatchObject({ patterns: 3, photos: 7, enough: false, recommended: null });
  expect(report.top1).toBeLessThan(1);
  expect(report.confusions).toContainEqual({ code: 'DEMO-01', takenFor: 'DEMO-03', count: 1 });

  await grainmatch(here, 'pack', 'library', '--out', 'pack.json', '--light');
  const { status, out } = await grainmatch(here, 'evaluate', 'pack.json');
  expect(status).toBe(0);
  expect(out).toContain(`right for ${(100 * report.top1).toFixed(1)}%`);
  expect(out).toContain('DEMO-01 was taken for DEMO-03');
  expect(out).toContain('Too few photos to tell');
});
