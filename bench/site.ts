import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { Socket } from 'node:net';
import { join, resolve } from 'node:path';
import { largePhoto } from '../e2e/support/large-photo';
import { listenerFor, type Handler } from '../src/server/answer';
import { appFiles } from '../src/server/app-files';
import { listen } from '../src/server/listen';

export const WORK = resolve('.cache/bench');
export const SITE = join(WORK, 'site');
export const SAMPLE = resolve('public/demo/samples/DEMO-01.jpg');
export const STRANGER = resolve('public/demo/samples/stranger.jpg');

export interface Host {
  url: string;
  /** Compressed, with headers. */
  bytesSent(): number;
  close(): Promise<void>;
}

function viteBuild(...args: string[]): void {
  const command = ['node_modules/vite/bin/vite.js', 'build', '--emptyOutDir', '--logLevel', 'error', ...args];
  // Vite, which runs this file, has set NODE_ENV to development, and such a build has no service worker.
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync(process.execPath, command, { env, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** The app as it ships, and under /bench/ a page that reaches the same database. */
export async function buildSite(): Promise<void> {
  viteBuild('--outDir', SITE);
  viteBuild('bench/page', '--outDir', join(SITE, 'bench'));
  await writeFile(join(SITE, 'bench/large.jpg'), await largePhoto(SAMPLE));
  await writeFile(join(SITE, 'bench/stranger.jpg'), await largePhoto(STRANGER));
}

/** The product's own file server. Each has its own port, and so its own library in the browser. */
export async function startHost(...before: Handler[]): Promise<Host> {
  const sockets: Socket[] = [];
  const server = createServer(listenerFor([...before, appFiles(SITE)])).on('connection', (socket) =>
    sockets.push(socket),
  );
  const { port, close } = await listen(server, '127.0.0.1', 0);
  let closing: Promise<void> | undefined;
  return {
    url: `http://127.0.0.1:${port}/`,
    bytesSent: () => sockets.reduce((sum, socket) => sum + socket.bytesWritten, 0),
    close: () => (closing ??= close()),
  };
}
