import { reportPresence, type Presence } from '../../../store/accounts/sign-in';
import { every, listen } from '../../../ui/lifetime';
import { isBusy } from '../../common/create-action';
import { useIsUnder } from '../../common/route';
import { user } from '../../common/session';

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

  listen(window, SIGNS_OF_A_PERSON, () => (touched = true), { capture: true, passive: true });
  // Timers stand still while a tablet sleeps, and it must not wake on an admin's screen.
  listen(document, ['visibilitychange'], report, { capture: true });
  listen(window, ['pagehide'], report, { capture: true });
  every(REPORT_MS, report);
}
