import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { lookup } from 'mrmime';
import { ISOLATION_HEADERS } from '../common/isolation';
import { type Handler, sendText } from './answer';
import { contentSecurityPolicy } from './content-security';
import { sendFile } from './send-file';

export const PACK_PATH = '/library.json';

/** All that a build's file names need. Nothing is decoded, so no address leads out of the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

function typeOf(path: string): string {
  const type = lookup(extname(path)) ?? 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

export function appFiles(folder: string): Handler {
  const page = join(folder, 'index.html');
  return async ({ pathname }, response) => {
    // Read every time, because a new version may be installed while the server runs.
    const policy = contentSecurityPolicy(await readFile(page, 'utf8'));
    response.setHeader('Content-Security-Policy', `${policy}; frame-ancestors 'none'`);
    response.setHeader('Permissions-Policy', 'camera=(self), microphone=(), geolocation=()');
    for (const [name, value] of Object.entries(ISOLATION_HEADERS)) response.setHeader(name, value);

    const hasHashInName = pathname.startsWith('/assets/');
    const caching = hasHashInName ? 'public, max-age=31536000, immutable' : 'no-cache';
    const isRoute = !hasHashInName && !pathname.includes('.');
    if (isRoute) return sendFile(response, page, { type: typeOf(page), caching });
    if (!PLAIN_PATH.test(pathname)) return false;
    return sendFile(response, join(folder, pathname), { type: typeOf(pathname), caching });
  };
}

export function packFile(path: string): Handler {
  return async ({ pathname }, response) =>
    pathname === PACK_PATH &&
    ((await sendFile(response, path, { type: 'application/json', caching: 'no-cache' })) ||
      sendText(response, 404, 'The pack file has been moved or deleted.'));
}
