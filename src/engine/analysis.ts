import { proxy, type Remote } from 'comlink';
import type { OnProgress } from '../common/progress';
import type { Evaluation } from '../matching/evaluation';
import type { LibraryHealth } from '../matching/health';
import type { MatchingSettings } from '../matching/types';
import { connect } from './connection';
import { abortError } from './queue';
import type { CallOptions } from './types';
import type { AnalysisApi } from './worker/analysis';

export interface EvaluateOptions extends CallOptions {
  /** The library's own, when left out. */
  settings?: MatchingSettings;
  onProgress?: OnProgress;
}

/** These run for long and need no model. In a worker of their own they delay no scan, and can be stopped. */
async function analyse<Result>(
  task: (worker: Remote<AnalysisApi>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  if (signal?.aborted) throw abortError();
  const worker = new Worker(new URL('./worker/analysis.ts', import.meta.url), {
    type: 'module',
    name: 'analysis',
  });
  const connection = connect<AnalysisApi>(worker);
  const abort = (): void => connection.close(abortError());
  signal?.addEventListener('abort', abort);
  try {
    return await connection.call(task, () => Infinity);
  } finally {
    signal?.removeEventListener('abort', abort);
    connection.close();
  }
}

export function evaluate({ settings, onProgress, signal }: EvaluateOptions = {}): Promise<Evaluation> {
  return analyse((worker) => worker.evaluate(settings, onProgress && proxy(onProgress)), signal);
}

export function checkHealth({ signal }: CallOptions = {}): Promise<LibraryHealth> {
  return analyse((worker) => worker.checkHealth(), signal);
}
