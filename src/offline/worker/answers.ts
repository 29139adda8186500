import { registerRoute } from 'workbox-routing';
import { ISOLATION_HEADERS } from '../../common/isolation';
import { TOP_LEVEL_ROUTES } from '../routes';
import { keepSharedPhotos } from '../shared-photos';
import type { AppFile } from './app-file';
import { readOrFetch, readOutdated } from './file-cache';

declare const self: ServiceWorkerGlobalScope;

const SHARE_TARGET = 'match/shared';

function pathInApp({ origin, pathname }: URL): string | undefined {
  const address = origin + pathname;
  const { scope } = self.registration;
  return address.startsWith(scope) ? address.slice(scope.length) : undefined;
}

/** Gives the page and its workers threads on a host that cannot send these headers. */
function isolated(response: Response): Response {
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status: response.status, headers });
}

async function receivePhotos(request: Request): Promise<Response> {
  const entries = (await request.formData()).getAll('photos');
  await keepSharedPhotos(entries.filter((entry) => entry instanceof File));
  return Response.redirect(SHARE_TARGET, 303);
}

export function answerRequests(files: AppFile[]): void {
  const filesByPath = new Map<string | undefined, AppFile>(files.map((file) => [file.url, file]));
  const answerWith = async (path: string | undefined) => {
    const file = filesByPath.get(path);
    return file ? isolated(await readOrFetch(file)) : Response.error();
  };

  registerRoute(
    ({ url }) => filesByPath.has(pathInApp(url)),
    ({ url }) => answerWith(pathInApp(url)),
  );
  registerRoute(
    ({ url }) => pathInApp(url)?.startsWith('assets/'),
    async ({ request }) => isolated((await readOutdated(request)) ?? (await fetch(request))),
  );
  registerRoute(
    ({ request }) => request.mode === 'navigate',
    ({ request, url }) => {
      const route = pathInApp(url)?.split('/')[0] ?? '';
      if (route === '' || TOP_LEVEL_ROUTES.includes(route)) return answerWith('index.html');
      // The host may have pages of its own beside the app.
      return fetch(request).catch(() => answerWith('index.html'));
    },
  );
  registerRoute(
    ({ url }) => pathInApp(url) === SHARE_TARGET,
    ({ request }) => receivePhotos(request),
    'POST',
  );
}
