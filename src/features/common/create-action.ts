import { createSignal, onCleanup } from 'solid-js';
import { isAbort } from '../../common/error';
import { showToast } from '../../ui/toast';
import { text } from './messages';
import { reportProblem } from './problems';

export interface Action<Arguments extends unknown[]> {
  /** Never rejects. */
  run: (...values: Arguments) => Promise<void>;
  pending: () => boolean;
}

const [jobs, setJobs] = createSignal(0);

/** True during a scan or a long job, when neither an update nor the idle lock may interrupt. */
export function isBusy(): boolean {
  return jobs() > 0;
}

export async function whileBusy<T>(job: () => Promise<T>): Promise<T> {
  setJobs((count) => count + 1);
  try {
    return await job();
  } finally {
    setJobs((count) => count - 1);
  }
}

/** Busy until the calling component or effect is disposed. */
export function stayBusy(): void {
  setJobs((count) => count + 1);
  onCleanup(() => setJobs((count) => count - 1));
}

/** Something that a tap starts: it counts as busy, and a failure is shown (by default as a toast). */
export function createAction<Arguments extends unknown[]>(
  job: (...values: Arguments) => Promise<unknown>,
  onProblem: (error: unknown) => void = reportProblem,
): Action<Arguments> {
  const [running, setRunning] = createSignal(0);
  const run = async (...values: Arguments): Promise<void> => {
    setRunning((count) => count + 1);
    try {
      await whileBusy(() => job(...values));
    } catch (error) {
      onProblem(error);
    } finally {
      setRunning((count) => count - 1);
    }
  };
  return { run, pending: () => running() > 0 };
}

/** An action whose failure stays on the screen, until the next try. */
export function createAttempt<Arguments extends unknown[]>(
  job: (...values: Arguments) => Promise<unknown>,
): Action<Arguments> & { problem: () => unknown } {
  const [problem, setProblem] = createSignal<unknown>();
  const attempt = (...values: Arguments): Promise<unknown> => {
    setProblem();
    return job(...values);
  };
  return { ...createAction(attempt, (error) => isAbort(error) || setProblem(() => error)), problem };
}

export function offerUndo(message: string, undo: () => Promise<unknown>): void {
  showToast(message, { action: { label: text().undo, run: () => void undo().catch(reportProblem) } });
}
