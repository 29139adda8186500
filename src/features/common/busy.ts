import { createSignal, onCleanup } from 'solid-js';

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
