import { definePreference } from '../store/preferences';
import { isIos } from './device';
import { status } from './status';
import { LONG_PATIENCE, ready, spawnWorker } from './supervisor';
import type { GpuTrial } from './types';

/** `setting` names all that the result depends on, so that a new browser, GPU or model is tried afresh. */
export const lastTrial = definePreference<{ setting: string; trial: GpuTrial } | null>('gpu-trial', null);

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
async function runTrial(adapter: GPUAdapter): Promise<GpuTrial> {
  const setting = settingOf(adapter);
  const failed: GpuTrial = { outcome: 'failed', figures: null };
  // Written first: a trial that takes the page down with it is not repeated.
  await lastTrial.write({ setting, trial: failed });
  const connection = spawnWorker();
  try {
    const trial = await connection.call(
      (worker) => worker.tryGpu(status().threads),
      () => LONG_PATIENCE,
    );
    // Without its runtime, as when offline, the GPU has not had its chance.
    await lastTrial.write(trial && { setting, trial });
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
  await (
    await ready()
  ).call(
    (worker) => worker.useGpu(wanted),
    () => Infinity,
  );
}

/** Uses the GPU if it has proved right and faster on this device, and tries it if it is untried. */
export async function chooseBackend(): Promise<void> {
  const adapter = await findAdapter();
  if (!adapter) return;
  const known = await lastTrial.read();
  if (known?.setting === settingOf(adapter)) return follow(known.trial);
  // A GPU emulated in software never wins, so it is not worth the download.
  if (!adapter.info.isFallbackAdapter) await follow(await runTrial(adapter));
}

export async function retryGpu(): Promise<GpuTrial | null> {
  const adapter = await findAdapter();
  if (!adapter) return null;
  const trial = await runTrial(adapter);
  await follow(trial);
  return trial;
}
