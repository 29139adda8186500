import { proxy, type Remote } from 'comlink';
import { readActiveModel } from '../store/library/models';
import { connect, type Connection } from './threads/connection';
import { lastStartCrashed, markWhileStarting, usableThreads } from './device';
import { isEngineStopped, isMiscalculation } from './threads/errors';
import { createQueue, type Priority } from './threads/queue';
import { status, updateStatus } from './status';
import type { WorkerApi } from './worker/main';

/** Seconds without an answer after which a worker counts as hung. A slow tablet needs a few at most. */
export const USUAL_PATIENCE = 20;
/** For work that grows with the library or the model, or that may have to download something. */
export const LONG_PATIENCE = 180;

export type Task<Result> = (worker: Remote<WorkerApi>) => Promise<Result>;

export interface RunOptions {
  priority: Priority;
  signal?: AbortSignal;
  patience?: number;
}

const queue = createQueue();
let current: Connection<WorkerApi> | undefined;
let starting: Promise<Connection<WorkerApi>> | undefined;
let safeMode: boolean | undefined;
let spareWorkers = 3;

export function spawnWorker(onClosed?: () => void): Connection<WorkerApi> {
  const worker = new Worker(new URL('./worker/main.ts', import.meta.url), { type: 'module', name: 'engine' });
  return connect<WorkerApi>(worker, onClosed);
}

/** Building the index of a large library earns a call more time. */
function patienceOf(seconds: number): () => number {
  return () => (seconds = status().indexing ? LONG_PATIENCE : seconds);
}

async function launch(): Promise<Connection<WorkerApi>> {
  safeMode ??= await lastStartCrashed();
  const threads = safeMode ? 1 : usableThreads();
  updateStatus({ state: 'starting', error: null, backend: 'wasm', indexing: false, threads, safeMode });
  const connection = spawnWorker(() => {
    if (current !== connection) return;
    current = starting = undefined;
    updateStatus({ state: 'stopped', gpuLost: status().gpuLost || status().backend === 'webgpu' });
    // A worker that keeps dying is left to the next call, and not replaced in an endless loop.
    if (spareWorkers-- > 0) ready().catch(() => undefined);
  });
  try {
    const start: Task<void> = (worker) => worker.start(threads, proxy(updateStatus));
    // An upgrade of the database would hold the worker up for longer than its patience.
    await readActiveModel().catch(() => undefined);
    // A start from the offline copy is quick, so a slow one has hung. The retry in safe mode gets longer.
    const isQuick = Boolean(navigator.serviceWorker?.controller) && !safeMode;
    await markWhileStarting(() =>
      connection.call(start, patienceOf(isQuick ? USUAL_PATIENCE : LONG_PATIENCE)),
    );
  } catch (error) {
    // The runtime cannot be started twice in one worker.
    connection.close();
    throw error;
  }
  current = connection;
  updateStatus({ state: 'ready' });
  return connection;
}

/** The warm worker. A start that fails is tried once more in safe mode, and afresh by the next call. */
export function ready(): Promise<Connection<WorkerApi>> {
  return (starting ??= launch()
    .catch((error: unknown) => {
      if (safeMode) throw error;
      safeMode = true;
      return launch();
    })
    .catch((error: unknown) => {
      starting = undefined;
      safeMode = false;
      updateStatus({ state: 'failed', error, safeMode });
      throw error;
    }));
}

/** Runs `task` in its turn. If the worker dies or hangs, `task` runs once more on a new one. */
export function run<Result>(task: Task<Result>, options: RunOptions): Promise<Result> {
  const { priority, signal, patience = USUAL_PATIENCE } = options;

  async function attemptTwice(): Promise<Result> {
    const connection = await ready();
    try {
      return await connection.call(task, patienceOf(patience));
    } catch (error) {
      // Wrong sums are reported, never repeated; only the next call gets a sound worker.
      if (isMiscalculation(error)) connection.close();
      if (!isEngineStopped(error) || signal?.aborted) throw error;
      return (await ready()).call(task, patienceOf(patience * 3));
    }
  }

  return queue.add(priority, attemptTwice, signal);
}

/** Replaces the worker, and leaves safe mode. A call under way is retried on the new one. */
export async function restart(): Promise<void> {
  await starting?.catch(() => undefined);
  spareWorkers++;
  safeMode = false;
  updateStatus({ backend: 'wasm', gpuLost: false });
  current?.close();
  await ready();
}
