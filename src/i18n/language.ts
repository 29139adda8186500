import { createSignal } from 'solid-js';

const LANGUAGES = ['en', 'tr'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each in its own language, so that it can be found from the other. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', tr: 'Türkçe' };

// localStorage, not the database: the first paint needs the answer at once.
const STORAGE_KEY = 'grainmatch.language';

const browserLocales = (): readonly string[] => globalThis.navigator?.languages ?? [];

function initialLanguage(): Language {
  const wishes = [globalThis.localStorage?.getItem(STORAGE_KEY), ...browserLocales()];
  return wishes.flatMap((wish) => LANGUAGES.filter((known) => wish?.startsWith(known)))[0] ?? 'en';
}

const [language, setCurrent] = createSignal(initialLanguage());
export { language };

export function setLanguage(next: Language): void {
  setCurrent(next);
  globalThis.localStorage?.setItem(STORAGE_KEY, next);
}

/** The chosen language in the device's own regional form, where it has one. */
export function locale(): string {
  return browserLocales().find((tag) => tag.split('-')[0] === language() && isValid(tag)) ?? language();
}

// Chromium on Linux can report a POSIX name such as en-US@posix, which Intl refuses.
function isValid(tag: string): boolean {
  return /^[a-z]{2}(-[A-Z]{2})?$/.test(tag);
}
