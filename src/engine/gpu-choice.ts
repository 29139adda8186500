import { definePreference } from '../store/preferences';
import { isIos } from './device';
import { status } from './status';
import { LONG_PATIENCE, ready, spawnWorker } from './supervisor';
import type { GpuTrial } from './types';

interface RememberedTrial {
  /** All that the result depends on, so that a new browser, GPU or model is tried afresh. */
  setting: string;
  trial: GpuTrial;
  attempts: number;
}

export const lastTrial = definePreference<RememberedTrial | null>('gpu-trial', null);

/** A trial also counts as failed when the app was closed in the middle of it. */
const MOST_ATTEMPTS = 3;
/** The app's own download and the first scans go first. */
const TRIAL_DELAY_MILLISECONDS = 30_000;

let planned: ReturnType<typeof setTimeout> | undefined;

async function findAdapter(): Promise<GPUAdapter | null> {
  // On iOS the WebGPU build has filled the memory until the page was killed (onnxruntime #26827).
  if (isIos() || status().safeMode || !('Suspending' in WebAssembly)) return null;
  return (await navigator.gpu?.requestAdapter().catch(() => null)) ?? null;
}

function settingOf({ info }: GPUAdapter): string {
  const { model, threads } = status();
  return [navigator.userAgent, info.vendor, info.architecture, model?.id, threads].join('|');
}

/** In a worker of its own, so that neither the download nor a hung driver holds up a scan. */
async function runTrial(adapter: GPUAdapter, attempts = 1): Promise<GpuTrial> {
  const setting = settingOf(adapter);
  const failed: GpuTrial = { outcome: 'failed', figures: null };
  // Written first: a trial that takes the page down with it is not repeated for ever.
  await lastTrial.write({ setting, trial: failed, attempts });
  const connection = spawnWorker();
  try {
    const trial = await connection.call(
      (worker) => worker.tryGpu(status().threads),
      () => LONG_PATIENCE,
    );
    // Without its runtime, as when offline, the GPU has not had its chance.
    await lastTrial.write(trial && { setting, trial, attempts });
    return trial ?? failed;
  } catch {
    return failed;
  } finally {
    connection.close();
  }
}

async function follow(trial: GpuTrial): Promise<void> {
  const wanted = trial.outcome === 'faster' && !status().gpuLost;
  // Outside the queue: WASM goes on answering while the GPU gets ready.
  const connection = await ready();
  await connection.call(
    (worker) => worker.useGpu(wanted),
    () => Infinity,
  );
}

/** Uses the GPU if it has proved right and faster on this device, and tries it if it is untried. */
export async function chooseBackend(): Promise<void> {
  const adapter = await findAdapter();
  if (!adapter) return;
  const last = await lastTrial.read();
  const known = last?.setting === settingOf(adapter) ? last : undefined;
  if (known && (known.trial.outcome !== 'failed' || known.attempts >= MOST_ATTEMPTS))
    return follow(known.trial);
  // A GPU emulated in software never wins, so it is not worth the download.
  if (adapter.info.isFallbackAdapter) return;
  const tryNow = (): Promise<void> => runTrial(adapter, (known?.attempts ?? 0) + 1).then(follow);
  clearTimeout(planned);
  planned = setTimeout(() => tryNow().catch(() => undefined), TRIAL_DELAY_MILLISECONDS);
}

export async function retryGpu(): Promise<GpuTrial | null> {
  const adapter = await findAdapter();
  if (!adapter) return null;
  clearTimeout(planned);
  const trial = await runTrial(adapter);
  await follow(trial);
  return trial;
}
