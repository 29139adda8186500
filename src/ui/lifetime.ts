import { onCleanup } from 'solid-js';

// Each of these holds until the calling component or effect is disposed.

export function untilDisposed(): AbortSignal {
  const controller = new AbortController();
  onCleanup(() => controller.abort());
  return controller.signal;
}

export function listen(
  target: EventTarget,
  types: string[],
  handle: () => void,
  options?: AddEventListenerOptions,
): void {
  const signal = untilDisposed();
  for (const type of types) target.addEventListener(type, handle, { ...options, signal });
}

export function every(milliseconds: number, run: () => void): void {
  const timer = setInterval(run, milliseconds);
  onCleanup(() => clearInterval(timer));
}

export function after(milliseconds: number, run: () => void): void {
  const timer = setTimeout(run, milliseconds);
  onCleanup(() => clearTimeout(timer));
}

/** Calls `ask` whenever a browser may grant what it refused before: at a tap, a key, or the page's return. */
export function onEachChance(ask: () => void): void {
  const askIfShown = (): void => {
    if (!document.hidden) ask();
  };
  // On the window, so that a button has handled its tap before the answer changes it.
  listen(window, ['click', 'keydown'], askIfShown);
  listen(document, ['visibilitychange'], askIfShown);
}
