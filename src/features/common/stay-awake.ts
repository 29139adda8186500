import { createSignal, onCleanup } from 'solid-js';
import { onEachChance } from '../../ui/lifetime';

const AFTER_RELEASE_MS = 1_000;

/** `needs-tap`: WebKit grants a page's first lock only to a tap. `refused`: a tap did not help, or cannot. */
export type SleepRisk = 'needs-tap' | 'refused';

/** Keeps the screen on until the calling effect is disposed. Returns why it cannot, for as long as it cannot. */
export function stayAwake(): () => SleepRisk | undefined {
  const [risk, setRisk] = createSignal<SleepRisk>();
  let lock: WakeLockSentinel | undefined;
  let wanted = true;

  async function request(): Promise<void> {
    if (!wanted || document.hidden || (lock && !lock.released)) return;
    if (!navigator.wakeLock) return void setRisk('refused');
    const tapped = navigator.userActivation?.isActive;
    try {
      const granted = await navigator.wakeLock.request('screen');
      if (!wanted || (lock && !lock.released)) return await granted.release();
      lock = granted;
      // The system takes it back when the page is hidden, and to save the battery.
      lock.addEventListener('release', () => setTimeout(() => void request(), AFTER_RELEASE_MS));
      setRisk(undefined);
    } catch {
      if (!document.hidden && (!lock || lock.released))
        setRisk((before) => (tapped ? 'refused' : (before ?? 'needs-tap')));
    }
  }

  void request();
  onEachChance(() => void request());
  onCleanup(() => {
    wanted = false;
    void lock?.release();
  });
  return risk;
}
