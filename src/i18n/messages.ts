import { language } from './language';

/**
 * Returns a reactive accessor for texts (strings, or functions of values).
 * English fixes the shape, so a missing translation fails the type check.
 */
export function defineMessages<T>(messages: { en: T; tr: NoInfer<T> }): () => T {
  return () => messages[language()];
}

/** An English count with its noun. Turkish nouns stay singular after a number. */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}
