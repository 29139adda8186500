import type { ErrorDetails } from '../../common/error';
import { defineMessages } from '../../i18n/messages';

export type Problems<Code extends string> = Record<Code, string | ((details: ErrorDetails) => string)>;

/** Words every error code of one layer: the cause, and the way on. */
export function defineProblems<Code extends string>(problems: {
  en: Problems<Code>;
  tr: Problems<Code>;
}): () => Problems<Code> {
  return defineMessages(problems);
}
