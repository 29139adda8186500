import { listen } from '../../ui/lifetime';

/** Calls `ask` whenever a browser may grant what it refused before: at a tap, a key, or the page's return. */
export function onEachChance(ask: () => void): void {
  const askIfShown = (): void => {
    if (!document.hidden) ask();
  };
  // On the window, so that a button has handled its tap before the answer changes it.
  listen(window, ['click', 'keydown'], askIfShown);
  listen(document, ['visibilitychange'], askIfShown);
}
