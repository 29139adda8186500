import { onCleanup } from 'solid-js';

/** Keeps the screen on, where the browser allows it, until the calling effect is disposed. */
export function stayAwake(): void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  // The browser drops the lock whenever the page is hidden.
  const request = (): void => {
    if (!document.hidden) lock = navigator.wakeLock?.request('screen').catch(() => undefined);
  };
  request();
  document.addEventListener('visibilitychange', request);
  onCleanup(() => {
    document.removeEventListener('visibilitychange', request);
    void lock?.then((held) => held?.release());
  });
}
