import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { startServer } from '../server';

export const PAGE = '<title>App</title><script>start()</script>';
export const RUNTIME = 'runtime '.repeat(20_000);

/** A small built app in a folder of its own, with a private file beside it. */
export function createSite() {
  const root = mkdtempSync(join(tmpdir(), 'grainmatch-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (name, content) => (writeFileSync(join(root, name), content), join(root, name));
  mkdirSync(join(root, 'dist/assets'), { recursive: true });
  write('dist/index.html', PAGE);
  write('dist/sw.js', '// worker');
  write('dist/.env', 'private');
  write('dist/assets/runtime-abc.wasm', RUNTIME);
  write('private.txt', 'private');
  const home = join(root, 'home');

  // The host keeps even a --lan server on loopback.
  async function serve(options = {}) {
    const server = await startServer({
      appFolder: join(root, 'dist'),
      port: 0,
      host: '127.0.0.1',
      ...options,
    });
    onTestFinished(() => server.close());
    return server;
  }
  return { root, home, write, serve };
}

/** Sends the path as it is, over HTTPS if given `ca`, and does not decompress the answer. */
export function get({ port }, path, options = {}) {
  return new Promise((resolve, reject) => {
    const client = options.ca ? https : http;
    const request = client.request(
      { host: '127.0.0.1', port, path, agent: false, ...options },
      (response) => {
        const certificate = response.socket.getPeerX509Certificate?.();
        const { statusCode: status, headers } = response;
        buffer(response).then(
          (body) => resolve({ status, headers, body, text: String(body), certificate }),
          reject,
        );
      },
    );
    request.on('error', reject).end();
  });
}
