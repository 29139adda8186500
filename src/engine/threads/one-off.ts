import { proxy, type Remote } from 'comlink';
import type { OnProgress } from '../../common/progress';
import type { JobOptions } from '../types';
import { connect, type Supervised } from './connection';
import { abortError } from './queue';

type Runner<Api> = <Result>(
  task: (worker: Remote<Api>, onProgress: OnProgress) => Promise<Result>,
  options?: JobOptions,
) => Promise<Result>;

/** Runs each task in a worker of its own, where it delays no scan and an abort really stops it. */
export function oneOff<Api extends Supervised>(startWorker: () => Worker): Runner<Api> {
  return async (task, { signal, onProgress } = {}) => {
    if (signal?.aborted) throw abortError();
    const connection = connect<Api>(startWorker());
    const abort = (): void => connection.close(abortError());
    signal?.addEventListener('abort', abort);
    const report = proxy<OnProgress>((progress) => onProgress?.(progress));
    try {
      return await connection.call(
        (worker) => task(worker, report),
        () => Infinity,
      );
    } finally {
      signal?.removeEventListener('abort', abort);
      connection.close();
    }
  };
}
