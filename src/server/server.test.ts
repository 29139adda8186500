import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { createSite, get, PAGE, RUNTIME } from './testing/site';

const accepting = (encodings) => ({ headers: { 'accept-encoding': encodings } });

test('answers a deep link with the page, isolated and under its own policy', async () => {
  const { status, text, headers } = await get(await createSite().serve(), '/admin/patterns/7?tab=photos');
  expect([status, text]).toEqual([200, PAGE]);
  expect(headers).toMatchObject({
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-cache',
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
    'x-content-type-options': 'nosniff',
  });
  expect(headers['content-security-policy']).toContain("default-src 'self'");
  expect(headers['content-security-policy']).toContain(
    createHash('sha256').update('start()').digest('base64'),
  );
});

test('lets browsers keep hashed files for good, but never the service worker', async () => {
  const server = await createSite().serve();
  const { headers } = await get(server, '/assets/runtime-abc.wasm');
  expect(headers['content-type']).toBe('application/wasm');
  expect(headers['cache-control']).toContain('immutable');
  expect((await get(server, '/sw.js')).headers['cache-control']).toBe('no-cache');
});

test('compresses in a way that the browser accepts', async () => {
  const server = await createSite().serve();
  const body = async (encodings) =>
    (await get(server, '/assets/runtime-abc.wasm', accepting(encodings))).body;
  expect(String(brotliDecompressSync(await body('gzip, br')))).toBe(RUNTIME);
  expect(String(gunzipSync(await body('gzip, br;q=0')))).toBe(RUNTIME);
  expect(String(await body('identity'))).toBe(RUNTIME);
});

test.each([
  '/assets/missing.wasm',
  '/assets/missing',
  '/library.json',
  '/.env',
  '/../private.txt',
  '/%2e%2e/private.txt',
  '/..%2fprivate.txt',
  '/..\\private.txt',
  '/%zz.js',
])('has nothing at %s', async (path) => {
  expect((await get(await createSite().serve(), path)).status).toBe(404);
});

test('takes no uploads, and answers only to its own names', async () => {
  const server = await createSite().serve({ host: 'office.internal' });
  expect((await get(server, '/', { method: 'PUT' })).status).toBe(405);
  expect((await get(server, '/', { headers: { host: 'elsewhere.example' } })).status).toBe(421);
  expect((await get(server, '/', { headers: { host: 'office.internal' } })).status).toBe(200);
});

test('sends the pack again only when its content has changed', async () => {
  const site = createSite();
  const pack = site.write('Desenler (ş).json', '{"edition":1}');
  const server = await site.serve({ pack });
  const first = await get(server, '/library.json');
  const again = () => get(server, '/library.json', { headers: { 'if-none-match': first.headers.etag } });
  expect(first.text).toBe('{"edition":1}');

  site.write('Desenler (ş).json', '{"edition":1}');
  expect((await again()).status).toBe(304);
  site.write('Desenler (ş).json', '{"edition":22}');
  expect(await again()).toMatchObject({ status: 200, text: '{"edition":22}' });
  rmSync(pack);
  expect((await again()).status).toBe(404);
});

test('streams a pack that is too large to keep', async () => {
  const site = createSite();
  const content = Buffer.alloc(33 * 2 ** 20, 'grain');
  const server = await site.serve({ pack: site.write('large.json', content) });
  const { body } = await get(server, '/library.json', accepting('gzip'));
  expect(gunzipSync(body).equals(content)).toBe(true);
});

test('says why it cannot start', async () => {
  const site = createSite();
  const { port } = await site.serve();
  await expect(site.serve({ port })).rejects.toThrow(`Port ${port} is in use`);
  await expect(site.serve({ appFolder: site.root })).rejects.toThrow('npm run build');
});
