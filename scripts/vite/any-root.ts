import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { TOP_LEVEL_ROUTES } from '../../src/offline/routes.ts';
import { contentSecurityPolicy } from '../../src/server/content-security.ts';

const FILE_TAGS = /\s*(?:<link [^>]*>|<script [^>]*><\/script>)/g;
const ENTRY = /<script [^>]*src="([^"]+)"/;

/** Holds the page's files back in a template until `find-root.js` has set `<base>`. */
function deferFiles(html: string): string {
  const tags = html.match(FILE_TAGS)?.join('') ?? '';
  const preload = `<link rel="modulepreload" crossorigin href="${ENTRY.exec(tags)?.[1]}">`;
  // Browsers hash an inline script with Unix line ends, whatever the checkout has.
  const loader = readFileSync(new URL('find-root.js', import.meta.url), 'utf8').replaceAll('\r\n', '\n');
  const script = `<script data-routes="${TOP_LEVEL_ROUTES.join('|')}">${loader}</script>`;
  const deferred = `<template id="app-files">${tags}${preload}</template>${script}`;
  return html.replace(FILE_TAGS, '').replace('</body>', () => `${deferred}</body>`);
}

function withPolicy(html: string): string {
  const meta = `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(html)}">`;
  return html.replace('<title>', `${meta}<title>`);
}

/** Makes one build work in any folder of any host, with its content security policy built in. */
export function anyRoot(): Plugin {
  return {
    name: 'grainmatch:any-root',
    apply: 'build',
    enforce: 'post',
    transformIndexHtml: { order: 'post', handler: (html) => withPolicy(deferFiles(html)) },
    // Hosts that cannot be given a fallback, such as GitHub Pages, answer a deep link with this page.
    generateBundle: {
      order: 'post',
      handler(_options, { 'index.html': page }) {
        if (page?.type === 'asset')
          this.emitFile({ type: 'asset', fileName: '404.html', source: page.source });
      },
    },
  };
}
