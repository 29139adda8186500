import { withoutBidiControls } from '../../common/bidi';
import { GrainmatchError, isAbort, messageOf } from '../../common/error';
import { explainStoreError } from '../../store/errors';
import { showToast } from '../../ui/toast';
import type { Problems } from './define-problems';
import { text } from './messages';
import { noteError } from './recent-errors';

const layers = Object.values(
  import.meta.glob<() => Problems<string>>(['../problems/*.ts', '!**/*.test.ts'], {
    eager: true,
    import: 'default',
  }),
);

/** Any failure, in the user's language. What a user is told of also goes into the device report. */
export function describeProblem(failure: unknown): string {
  const error = explainStoreError(failure);
  noteError(failure);
  if (error instanceof GrainmatchError) {
    for (const problems of layers) {
      const describe = problems()[error.code];
      if (describe)
        return typeof describe === 'string' ? describe : withoutBidiControls(describe(error.details));
    }
  }
  return text().unexpected(messageOf(error));
}

/** Shows a failure as a toast. A cancelled job is no failure. */
export function reportProblem(error: unknown): void {
  if (!isAbort(error)) showToast(describeProblem(error), { failed: true });
}
