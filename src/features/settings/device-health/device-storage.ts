import { createSignal, onCleanup } from 'solid-js';
import { readSettings } from '../../../store/library/settings';
import { onConnectionProblem, type ConnectionProblem } from '../../../store/transaction';
import { every } from '../../../ui/lifetime';

const REFRESH_MILLISECONDS = 15_000;

export interface DeviceStorage {
  used: number;
  quota: number;
  persistent: boolean;
}

/** Undefined until it is known, and where the browser does not tell. */
const [deviceStorage, setDeviceStorage] = createSignal<DeviceStorage>();
const [storageProblem, setStorageProblem] = createSignal<ConnectionProblem>();
export { deviceStorage, storageProblem };

export async function refreshStorage(): Promise<void> {
  if (!navigator.storage?.estimate) return;
  const [{ usage = 0, quota = 0 }, persistent] = await Promise.all([
    navigator.storage.estimate(),
    navigator.storage.persisted(),
  ]);
  setDeviceStorage({ used: usage, quota, persistent });
}

/** A database that answers again has recovered. Only a reload mends one that another tab upgraded. */
async function recheckDatabase(): Promise<void> {
  if (!storageProblem() || storageProblem() === 'storage-outdated') return;
  await readSettings();
  setStorageProblem(undefined);
}

export function followStorage(): void {
  const refresh = (): void => void Promise.allSettled([refreshStorage(), recheckDatabase()]);
  every(REFRESH_MILLISECONDS, () => document.hidden || refresh());
  onCleanup(onConnectionProblem(setStorageProblem));
  refresh();
}
