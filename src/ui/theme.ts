import { createEffect, createSignal } from 'solid-js';
import { listen } from './lifetime';

const THEMES = ['system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

const STORAGE_KEY = 'grainmatch.theme';

const [theme, setCurrent] = createSignal<Theme>(
  THEMES.find((name) => name === localStorage.getItem(STORAGE_KEY)) ?? 'system',
);
const systemPrefersDark = matchMedia('(prefers-color-scheme: dark)');
const [systemIsDark, setSystemIsDark] = createSignal(systemPrefersDark.matches);
export { theme };

export function setTheme(next: Theme): void {
  setCurrent(next);
  localStorage.setItem(STORAGE_KEY, next);
}

export function isDark(): boolean {
  return theme() === 'system' ? systemIsDark() : theme() === 'dark';
}

/** Keeps the page and the browser's own bars in the chosen theme. */
export function createThemeEffect(): void {
  listen(systemPrefersDark, ['change'], () => setSystemIsDark(systemPrefersDark.matches));
  createEffect(() => {
    const root = document.documentElement;
    root.dataset.theme = isDark() ? 'dark' : 'light';
    const paper = getComputedStyle(root).getPropertyValue('--paper');
    for (const meta of document.querySelectorAll('meta[name=theme-color]'))
      meta.setAttribute('content', paper);
  });
}
