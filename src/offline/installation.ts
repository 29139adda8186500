import { createSignal } from 'solid-js';

/** Chromium's `beforeinstallprompt` event, which no standard describes. */
interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}

export type Platform = 'ios' | 'android' | 'desktop';

const [offer, setOffer] = createSignal<InstallOffer>();
const [isInstalled, setInstalled] = createSignal(matchMedia('(display-mode: standalone)').matches);
export { isInstalled };

// The browser makes its offer once, soon after loading, whichever screen is open.
addEventListener('beforeinstallprompt', (event) => {
  event.preventDefault();
  setOffer(event as InstallOffer);
});
addEventListener('appinstalled', () => setInstalled(true));

export function platform(): Platform {
  const { userAgent, maxTouchPoints } = navigator;
  if (userAgent.includes('Android')) return 'android';
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  return /iPhone|iPad|Macintosh/.test(userAgent) && maxTouchPoints > 0 ? 'ios' : 'desktop';
}

export function canPromptInstall(): boolean {
  return offer() !== undefined;
}

export async function promptInstall(): Promise<void> {
  const usableOnce = offer();
  setOffer(undefined);
  await usableOnce?.prompt();
}
