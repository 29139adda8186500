import { HOUR_MS } from '../common/time';
import { currentUser, requireOperator } from './accounts/access';
import { definePreference } from './preferences';

/** The longest shift with overtime, set by hand. After it, a name that was left on a tablet signs nothing. */
const SHIFT_MS = 12 * HOUR_MS;

const chosen = definePreference<{ name: string; at: number } | null>('working', null);

/** The name that was tapped, or read from a badge, on this device. It grants nothing. */
export async function whoIsWorking(): Promise<string | null> {
  const worker = await chosen.read();
  return worker && Math.abs(Date.now() - worker.at) < SHIFT_MS ? worker.name : null;
}

/** Null says that nobody is. */
export async function setWhoIsWorking(name: string | null): Promise<void> {
  await requireOperator();
  await chosen.write(name === null ? null : { name, at: Date.now() });
}

/** The name that signs a row: who is working, or else the account that is signed in. */
export async function signerName(): Promise<string | null> {
  const [worker, user] = await Promise.all([whoIsWorking(), currentUser()]);
  return worker ?? user?.name ?? null;
}
