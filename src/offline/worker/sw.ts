import { DeviceError } from '../../common/device-error';
import { createSerialQueue } from '../../common/serial-queue';
import type { Download, WorkerRequest } from '../messages';
import { answerRequests } from './answers';
import type { AppFile } from './app-file';
import { keepOnly, storeMissing } from './file-cache';

declare const self: ServiceWorkerGlobalScope & { APP_FILES: AppFile[] };

const files = self.APP_FILES;
const filesFetched = (when: AppFile['fetched']) => files.filter((file) => file.fetched === when);

async function openPages(): Promise<WindowClient[]> {
  const pages = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  return pages.filter((page) => page.url.startsWith(self.registration.scope));
}

async function report(download: Download): Promise<void> {
  for (const page of await openPages()) page.postMessage(download);
}

/** Reports its progress, and a failure before throwing it. */
async function storeEssentials(): Promise<void> {
  let reportedPercent = -1;
  const inTurn = createSerialQueue();
  try {
    await storeMissing(filesFetched('first'), (fraction) => {
      const percent = Math.floor(fraction * 100);
      if (percent <= reportedPercent) return;
      reportedPercent = percent;
      void inTurn(() => report({ state: 'downloading', fraction }));
      // The last of these reports must go out before whatever follows.
    }).finally(() => inTurn(() => undefined));
  } catch (error) {
    const missing = error instanceof DeviceError ? String(error.details.file) : undefined;
    await report({ state: 'failed', missing });
    throw error;
  }
}

async function complete(): Promise<void> {
  try {
    await storeEssentials();
    await report({ state: 'ready' });
    await storeMissing(filesFetched('later'));
  } catch {
    // A lack of essentials has been reported. The app works without the rest, and the next start tries again.
  }
}

async function tidy(): Promise<void> {
  const { installing, waiting } = self.registration;
  const othersNeedTheirFiles = installing || waiting || (await openPages()).length > 1;
  if (!othersNeedTheirFiles) await keepOnly(files);
}

async function bringToFront(notification: Notification): Promise<void> {
  notification.close();
  const [page] = await openPages();
  await (page ? page.focus() : self.clients.openWindow(self.registration.scope));
}

const actions: Record<WorkerRequest, () => Promise<void>> = {
  complete,
  tidy,
  'take-over': () => self.skipWaiting(),
};

self.addEventListener('install', (event) => event.waitUntil(storeEssentials()));
// Not waited for: in Firefox a claim on a page with a running engine may never end, and until
// activation has ended every request of the app would hang.
self.addEventListener('activate', () => void self.clients.claim());
self.addEventListener('message', (event) => event.waitUntil(actions[event.data as WorkerRequest]()));
self.addEventListener('notificationclick', (event) => event.waitUntil(bringToFront(event.notification)));
answerRequests(files);
