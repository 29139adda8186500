import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';

/** Resolves to false for an address that it does not know. */
export type Handler = (url: URL, response: ServerResponse) => boolean | Promise<boolean>;

export function sendText(response: ServerResponse, status: number, text: string): true {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-store' });
  response.end(`${text}\n`);
  return true;
}

async function answer(handlers: Handler[], request: IncomingMessage, response: ServerResponse) {
  response.setHeader('X-Content-Type-Options', 'nosniff').setHeader('Referrer-Policy', 'no-referrer');
  response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return sendText(response.setHeader('Allow', 'GET, HEAD'), 405, 'This server only hands out files.');
  }
  const address = `http://${request.headers.host}${request.url}`;
  if (!URL.canParse(address)) return sendText(response, 400, 'That is not an address.');
  for (const handler of handlers) {
    if (await handler(new URL(address), response)) return true;
  }
  return sendText(response, 404, 'Not found.');
}

/** Offers each request to the handlers in turn. */
export function listenerFor(handlers: Handler[]): RequestListener {
  // A tablet that goes away in mid-download must not stop the server.
  return (request, response) => void answer(handlers, request, response).catch(() => response.destroy());
}

/** Keeps out a web site that points its own name at this computer in order to read the pack. */
export function onlyHosts(hosts: string[]): Handler {
  return ({ hostname }, response) =>
    !hosts.includes(hostname) &&
    sendText(response, 421, `To answer to ${hostname}, start the server with --host ${hostname}.`);
}
