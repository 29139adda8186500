import { onCleanup } from 'solid-js';
import { reportPresence, type Presence } from '../../../store/accounts/sign-in';
import { isBusy } from '../../common/busy';
import { useIsUnder } from '../../common/route';
import { user } from './session';

const REPORT_MS = 10_000;
const SIGNS_OF_A_PERSON = ['pointerdown', 'keydown', 'wheel'];

/** Tells the store whether anyone is there. The store decides when a session has lapsed. */
export function startIdleLock(): void {
  const isScanning = useIsUnder('/match');
  let touched = false;

  const presence = (): Presence => {
    if (touched) return 'attended';
    if (!isBusy()) return 'idle';
    return isScanning() ? 'unattended' : 'attended';
  };
  const report = (): void => {
    // The store announces a failing database by itself, and the next report tries again.
    if (user()) reportPresence(presence()).catch(() => undefined);
    touched = false;
  };

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  for (const type of SIGNS_OF_A_PERSON) addEventListener(type, () => (touched = true), options);
  // Timers stand still while a tablet sleeps, and it must not wake on an admin's screen.
  document.addEventListener('visibilitychange', report, options);
  addEventListener('pagehide', report, options);
  const timer = setInterval(report, REPORT_MS);
  onCleanup(() => {
    listening.abort();
    clearInterval(timer);
  });
}
