// The only user of `navigator.serviceWorker`. workbox-window registers, but stops listening after the first
// update that it did not start itself. A mounted tablet stays open through many, so the listeners are ours.
import { createSignal } from 'solid-js';
import { Workbox } from 'workbox-window';
import type { Download, WorkerRequest } from './messages';

const CHECK_EVERY_MILLISECONDS = 60 * 60 * 1000;

/** `insecure`: a plain http address. `untrusted`: a certificate warning was clicked away. */
type Obstacle = 'insecure' | 'untrusted' | 'unsupported';

/** `ready` only once the worker has found the shell, the runtime and the model in its cache. */
export type Readiness = Download | { state: 'checking' } | { state: 'unavailable'; reason: Obstacle };

const [readiness, setReadiness] = createSignal<Readiness>({ state: 'checking' });
/** `waiting`: a newer version is downloaded. `active`: it has taken over, and a reload starts it. */
const [updateStage, setUpdateStage] = createSignal<'none' | 'waiting' | 'active'>('none');
export { readiness, updateStage };

let registration: ServiceWorkerRegistration | undefined;

function ask(worker: ServiceWorker | null | undefined, request: WorkerRequest): void {
  worker?.postMessage(request);
}

/** About the version that this device runs; a newer one downloads in silence. */
function noteDownload(next: Download): void {
  // The news of a worker's end must not replace the reason that it gave.
  setReadiness((now) => (now.state === 'failed' && next.state === 'failed' && !next.missing ? now : next));
}

function follow(worker: ServiceWorker | null): void {
  if (!worker) return;
  const isUpdate = Boolean(registration?.active) && registration?.active !== worker;
  worker.onstatechange = () => {
    if (worker.state === 'activated') ask(worker, 'complete');
    if (worker.state === 'installed' && isUpdate) setUpdateStage('waiting');
    if (worker.state === 'activating' && isUpdate) setUpdateStage('active');
    if (worker.state === 'redundant' && !registration?.active) noteDownload({ state: 'failed' });
  };
}

async function register(): Promise<ServiceWorkerRegistration> {
  const workbox = new Workbox(new URL('sw.js', document.baseURI).href, { updateViaCache: 'none' });
  return (await workbox.register({ immediate: true }))!;
}

/** Installs the service worker, or has the installed one check its cache and look for a newer version. */
async function connect(): Promise<void> {
  const { serviceWorker } = navigator;
  const justOpened = !registration;
  serviceWorker.onmessage = ({ source, data }: MessageEvent<Download>) => {
    const own = registration?.active ?? registration?.waiting ?? registration?.installing;
    // A failed worker's last reports can arrive after the news of its end. Only its reason is still of use.
    if (source === own || (!own && data.state === 'failed')) noteDownload(data);
  };
  // Registering waits for any download under way, and in some browsers for the network.
  const existing = await serviceWorker.getRegistration(document.baseURI);
  const current = existing?.scope === document.baseURI && existing.active ? existing : await register();
  registration = current;
  current.onupdatefound = () => follow(current.installing);
  follow(current.installing ?? current.waiting);
  if (!current.active) return;
  if (current.waiting) setUpdateStage('waiting');
  if (justOpened) ask(current.active, 'tidy');
  ask(current.active, 'complete');
  // Being offline is normal.
  current.update().catch(() => {});
}

/** Checks the cache, fetches what it lacks and looks for a newer version. This is also the retry. */
export async function checkReadiness(): Promise<void> {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) {
    setReadiness({ state: 'unavailable', reason: isSecureContext ? 'unsupported' : 'insecure' });
    return;
  }
  if (readiness().state === 'failed') setReadiness({ state: 'checking' });
  try {
    await connect();
  } catch (error) {
    const refused = error instanceof DOMException && error.name === 'SecurityError';
    const reason = location.protocol === 'https:' ? 'untrusted' : 'unsupported';
    setReadiness(refused ? { state: 'unavailable', reason } : { state: 'failed' });
  }
}

/** Browsers look for updates only on navigation, and this app stays open for weeks. */
export function keepReady(): void {
  const checkIfSeen = () => document.hidden || void checkReadiness();
  void checkReadiness();
  addEventListener('online', checkIfSeen);
  document.addEventListener('visibilitychange', checkIfSeen);
  setInterval(checkIfSeen, CHECK_EVERY_MILLISECONDS);
}

/** Takes the update one step further. Call it only when a reload would interrupt nothing. */
export function advanceUpdate(): void {
  if (updateStage() === 'waiting') ask(registration?.waiting, 'take-over');
  if (updateStage() === 'active') location.reload();
}
