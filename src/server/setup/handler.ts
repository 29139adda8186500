import type { X509Certificate } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import Negotiator from 'negotiator';
import type { Handler } from '../answer';
import { CERTIFICATE_PATH, renderSetupPage } from './page';
import { type Language, LANGUAGES } from './texts';

export const SETUP_PATH = '/setup';

interface Setup {
  appUrl(): string;
  authority?: X509Certificate;
  hasPack: boolean;
}

function languageOf(url: URL, request: IncomingMessage): Language {
  const wanted = url.searchParams.get('lang') ?? new Negotiator(request).language([...LANGUAGES]);
  return LANGUAGES.find((language) => language === wanted) ?? 'en';
}

export function setupPages({ appUrl, authority, hasPack }: Setup): Handler {
  return (url, response) => {
    const isApple = /iPad|iPhone|Macintosh/.test(response.req.headers['user-agent'] ?? '');
    if (url.pathname === CERTIFICATE_PATH && authority) {
      // This type makes iOS offer to install it. Android would try the same and refuse, so it gets a download.
      const type = isApple ? 'application/x-x509-ca-cert' : 'application/octet-stream';
      response
        .writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' })
        .end(authority.toString());
      return true;
    }
    if (url.pathname !== SETUP_PATH) return false;
    response.writeHead(200, {
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'no-store',
      'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
    });
    const language = languageOf(url, response.req);
    const fingerprint = authority?.fingerprint256;
    response.end(renderSetupPage({ language, isApple, appUrl: appUrl(), fingerprint, hasPack }));
    return true;
  };
}

export const redirectToSetup: Handler = (_url, response) => {
  response.writeHead(302, { Location: SETUP_PATH }).end();
  return true;
};
