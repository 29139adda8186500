import { enforceRetention } from '../../store/records/retention';
import { after, every } from '../../ui/lifetime';

/** Leaves the database to the engine while the app starts. */
const FIRST_CLEANING_MS = 5_000;
const CLEANING_MS = 60 * 60_000;

export function startRetention(): void {
  // The store announces a failing database by itself, and the next round tries again.
  const clean = (): void => void enforceRetention().catch(() => undefined);
  after(FIRST_CLEANING_MS, clean);
  every(CLEANING_MS, clean);
}
