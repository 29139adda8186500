import Negotiator from 'negotiator';
import type { X509Certificate } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Handler } from '../answer';
import { STYLE } from './style';
import { type Language, LANGUAGES, TEXTS, type Texts } from './texts';

const CERTIFICATE_PATH = '/grainmatch.crt';
export const SETUP_PATH = '/setup';

/** Nothing here comes from a request, so nothing needs escaping. */
interface Setup {
  appUrl(): string;
  /** Absent when devices trust the certificate already. */
  authority?: X509Certificate;
  hasPack: boolean;
}

/** Eight bytes a row, the same on the computer and on the page, to be compared by eye. */
export function fingerprintRows(fingerprint: string): string[] {
  return fingerprint.replaceAll(':', ' ').match(/\w\w( \w\w){7}/g) ?? [];
}

function instructions(device: string, steps: string[], open: boolean): string {
  const items = steps.map((step) => `<li>${step}</li>`).join('');
  return `<details${open ? ' open' : ''}><summary>${device}</summary><ol>${items}</ol></details>`;
}

function trustStep(text: Texts, fingerprint: string, isApple: boolean): string {
  return `<section>
    <h2>${text.trust}</h2>
    <p>${text.trustWhy}</p>
    <a class="button" href="${CERTIFICATE_PATH}">${text.download}</a>
    ${instructions(text.apple, text.appleSteps, isApple)}
    ${instructions('Android', text.androidSteps, !isApple)}
    <p>${text.compare}</p>
    <code>${fingerprintRows(fingerprint).join('\n')}</code>
  </section>`;
}

function renderPage({ appUrl, authority, hasPack }: Setup, language: Language, isApple: boolean): string {
  const text = TEXTS[language];
  const otherLanguages = LANGUAGES.filter((other) => other !== language).map(
    (other) => `<a href="?lang=${other}" lang="${other}">${TEXTS[other].languageName}</a>`,
  );
  return `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${text.title}</title>
<style>${STYLE}</style>
<nav>${otherLanguages.join('')}</nav>
<main>
  <h1>${text.title}</h1>
  <p>${text.intro}</p>
  ${authority ? trustStep(text, authority.fingerprint256, isApple) : ''}
  <section>
    <h2>${text.install}</h2>
    <p>${text.installHow}</p>
    <a class="button" href="${appUrl()}install">${text.open}</a>
    <p>${text.warned}</p>
  </section>
  <section>
    <h2>${text.library}</h2>
    <p>${hasPack ? text.followPack : text.importPack}</p>
  </section>
</main>
<footer>
  <h2>${text.address}</h2>
  <code>${appUrl()}</code>
  <p>${text.addressWhy}</p>
</footer>
</html>`;
}

function languageOf(url: URL, request: IncomingMessage): Language {
  const wanted = url.searchParams.get('lang') ?? new Negotiator(request).language([...LANGUAGES]);
  return LANGUAGES.find((language) => language === wanted) ?? 'en';
}

export function setupPages(setup: Setup): Handler {
  return (url, response) => {
    const isApple = /iPad|iPhone|Macintosh/.test(response.req.headers['user-agent'] ?? '');
    if (url.pathname === CERTIFICATE_PATH && setup.authority) {
      // This type makes iOS offer to install it. Android would try the same and refuse, so it gets a download.
      const type = isApple ? 'application/x-x509-ca-cert' : 'application/octet-stream';
      response
        .writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' })
        .end(setup.authority.toString());
      return true;
    }
    if (url.pathname !== SETUP_PATH) return false;
    response.writeHead(200, {
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'no-store',
      'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
    });
    response.end(renderPage(setup, languageOf(url, response.req), isApple));
    return true;
  };
}

export const redirectToSetup: Handler = (_url, response) => {
  response.writeHead(302, { Location: SETUP_PATH }).end();
  return true;
};
