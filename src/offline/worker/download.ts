import { sha256Hex } from '../../common/bytes';
import type { AppFile } from './app-file';

/** A tablet carried out of Wi-Fi range gets no error, only silence. */
const SILENCE_MILLISECONDS = 60_000;

export type OnBytes = (received: number) => void;

async function fetchChecked(file: AppFile, cache: RequestCache, onBytes?: OnBytes): Promise<Response | null> {
  const silence = new AbortController();
  const giveUpLater = () => setTimeout(() => silence.abort(), SILENCE_MILLISECONDS);
  let timer = giveUpLater();
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      clearTimeout(timer);
      timer = giveUpLater();
      onBytes?.((received += chunk.length));
      controller.enqueue(chunk);
    },
  });
  try {
    const response = await fetch(file.url, { cache, signal: silence.signal });
    const body = await new Response(response.body?.pipeThrough(counter)).arrayBuffer();
    if ((await sha256Hex(new Uint8Array(body))) !== file.sha256) return null;
    const headers = new Headers(response.headers);
    for (const name of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(name);
    return new Response(body, { headers });
  } finally {
    clearTimeout(timer);
  }
}

/** Refuses anything but the built file: an error page, a Wi-Fi sign-in page, half of a deployment. */
export async function download(file: AppFile, onBytes?: OnBytes): Promise<Response> {
  // The page has often just fetched the file, so the browser's own cache gets the first try.
  const response =
    (await fetchChecked(file, 'force-cache', onBytes)) ?? (await fetchChecked(file, 'reload', onBytes));
  if (!response) throw new Error(`${file.url} on the host is not the file that was built`);
  return response;
}
