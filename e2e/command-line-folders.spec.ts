import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { encodeName, writeZip } from '../src/pack/import/testing/zip-writer';
import { shadeCard } from '../src/vision/testing/shade-card';
import { demoTree, grainmatch, writeTree } from './support/command-line';
import { expect, test } from './support/fixtures';
import { grain } from './support/photo-zip';

async function pack(...args) {
  const here = test.info().outputPath();
  const run = await grainmatch(here, 'pack', ...args, '--out', 'pack.json');
  expect(run.status, run.log).toBe(0);
  const { patterns } = JSON.parse(readFileSync(join(here, 'pack.json'), 'utf8'));
  return { log: run.log, codes: patterns.map(({ code }) => code).sort() };
}

test('pack finds the codes of any layout, says what it took, and can be told otherwise', async () => {
  const here = test.info().outputPath();
  writeTree(here, {
    'article/AB-1/black/1.jpg': grain(1, 1),
    'article/AB-1/tan/1.jpg': grain(1, 2),
    'flat/AB-1_1.jpg': grain(1, 1),
    'flat/AB-2 (2).jpg': grain(2, 1),
    'camera/IMG_0001.jpg': grain(1, 1),
  });
  expect(await pack('article')).toEqual({
    codes: ['black', 'tan'],
    log: expect.stringMatching(/warning: .*level 2: black, tan.*--codes-from 1 gives AB-1/),
  });
  expect(await pack('article', '--codes-from', '1')).toEqual({
    codes: ['AB-1'],
    log: expect.not.stringContaining('warning'),
  });
  expect(await pack('flat')).toEqual({ codes: ['AB-1', 'AB-2'], log: expect.stringContaining('file names') });
  expect(await grainmatch(here, 'pack', 'camera', '--out', 'none.json')).toMatchObject({
    status: 1,
    log: expect.stringContaining('--codes-from names gives IMG_0001'),
  });
});

test('pack names a photo that is in the wrong folder, and packs it', async () => {
  const strays = { 'all/DEMO-01/stray.jpg': grain(3, 1), 'all/DEMO-05/stranger.jpg': grain(9, 1) };
  writeTree(test.info().outputPath(), {
    ...demoTree('all', ['DEMO-01', 'DEMO-03', 'DEMO-05'], [2, 3]),
    ...strays,
  });
  const { log } = await pack('all');
  expect(log.match(/^warning: .*/gm)).toEqual([
    expect.stringContaining('stray.jpg is unlike the other photos of DEMO-01, and matches DEMO-03'),
    expect.stringContaining('stranger.jpg is unlike the other photos of DEMO-05:'),
  ]);
  expect(log).toContain('8 photos');
});

test('pack teaches a photo once, and no odd file ends pack or match', async () => {
  const here = test.info().outputPath();
  const strip = (width, height) =>
    sharp({ create: { width, height, channels: 3, background: '#a08060' } })
      .png()
      .toBuffer();
  writeTree(here, {
    'lib/AB-1/1.jpg': grain(1, 1),
    'lib/AB-1/card.jpg': await shadeCard({ columns: 3, rows: 2 }),
    'lib/AB-1-MUHASEBE/1.jpg': grain(1, 1),
    "lib/AB-2 (Office's conflicted copy 2026-12-24)/1.jpg": grain(5, 1),
    'lib/yedek/1.jpg': grain(8, 1),
    'odd/1.png': await strip(70_000, 1),
    'odd/2.png': await strip(65_535, 1),
    'odd/3.png': await strip(1, 65_535),
    'odd/4.png': await strip(1, 1),
    'odd/5\u202e.jpg': grain(1, 2),
  });
  const { codes, log } = await pack('lib');
  expect(codes).toEqual(['AB-1', 'AB-2']);
  expect(log).toMatch(/card\.jpg holds several swatches.*left out/);
  expect(log).toContain('2 patterns, 2 photos');
  const matched = await grainmatch(here, 'match', '--pack', 'pack.json', '--json', 'odd');
  expect(matched.lines()).toMatchObject([
    { error: { code: 'photo-too-long', message: expect.stringContaining('1.png') } },
    ...Array(3).fill({ retakeReason: 'too-small' }),
    { file: join('odd', '5\u202e.jpg'), retakeReason: null },
  ]);
  expect(matched.out).not.toContain('\u202e');
});

test('pack and verify read a ZIP from any Windows', async () => {
  const here = test.info().outputPath();
  const files = { '荔枝纹/黑色/1.jpg': grain(1, 1), '錦紋/1.jpg': grain(2, 1) };
  const zip = writeZip(files, { encoding: 'gbk' });
  writeTree(here, {
    'chinese.zip': zip,
    'half.zip': zip.subarray(0, 9000),
    'odd.zip': writeZip({ 'A/1.jpg': grain(1, 1), 'A/2.jpg': '' }),
  });
  expect(await pack('chinese.zip')).toEqual({
    codes: ['荔枝纹', '錦紋'],
    log: expect.stringMatching(/read as gbk.*--zip-encoding/),
  });
  expect((await pack('chinese.zip', '--zip-encoding', '437')).codes).toContain('└≤╓ª╬╞');
  const verified = await grainmatch(here, 'verify', '--json', 'half.zip', 'odd.zip');
  expect(verified.lines()).toMatchObject([
    { ok: false, findings: [{ code: 'zip-cut-off' }] },
    {
      summary: '1 pattern, 1 readable photo',
      findings: [{ message: `${join('odd.zip/A/2.jpg')} is empty` }],
    },
  ]);
});

test('match takes folders and wildcards', async () => {
  const here = test.info().outputPath();
  writeTree(here, {
    'lib (1)/A/10.jpg': grain(1, 1),
    'lib (1)/A/9.JPG': grain(1, 2),
    'lib (1)/A/notes.txt': 'from Bursa',
    'lib (1)/A/Thumbs.db': 'junk',
    'lib (1)/B/tan/9.jpg': grain(5, 1),
  });
  await pack('lib (1)');
  const paths = ['lib (1)/A', 'lib (1)/?/9*.jpg', '*/**/9.jpg', 'lib (1)/A/*.png'];
  const matched = await grainmatch(here, 'match', '--pack', 'pack.json', '--json', ...paths);
  const answers = matched
    .lines()
    .map(({ file, candidates, error }) => error?.message ?? `${file} ${candidates[0].code}`);
  expect(answers).toEqual([
    ...['A/9.JPG A', 'A/10.jpg A', 'A/9.JPG A', 'A/9.JPG A', 'B/tan/9.jpg B'].map((end) =>
      join('lib (1)', end),
    ),
    'lib (1)/A/*.png cannot be read: no photo has such a name',
  ]);
  expect(matched.status).toBe(1);
});

test('a folder whose name is not UTF-8 is read, or else the cause is named', async () => {
  test.skip(process.platform !== 'linux', 'other systems have no such names');
  const here = test.info().outputPath();
  const folder = Buffer.concat([Buffer.from(`${here}/lib/`), encodeName('Yumuşak', 'windows-1254')]);
  mkdirSync(folder, { recursive: true });
  writeFileSync(Buffer.concat([folder, Buffer.from('/1.jpg')]), grain(1, 1));
  expect(await pack('lib')).toEqual({ codes: ['Yumuşak'], log: expect.stringContaining('not UTF-8') });
  const matched = await grainmatch(
    here,
    'match',
    '--pack',
    'pack.json',
    'lib/Yumuş*',
    'lib/Yumu\uFFFDak/1.jpg',
  );
  expect(matched.out).toContain('lib/Yumuşak/1.jpg: ');
  expect(matched.log).toContain('its name is not UTF-8');
});
