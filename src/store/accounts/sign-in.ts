import { codeKey } from '../../pack/code';
import { liveSession, lockSettings, requireAdmin, type LockSettings } from './access';
import { AccountError } from './account-error';
import { db } from '../database';
import { trySecret } from './secrets';
import { transact } from '../transaction';

/** Runs inside a transaction, once the caller has proved who it is. */
export async function openSession(accountId: string): Promise<void> {
  await db.session.put({ id: 'current', accountId, activeAt: Date.now(), attendedAt: Date.now() });
}

export async function signIn(name: string, password: string): Promise<void> {
  const key = codeKey(name);
  const account = await db.accounts.get({ key });
  if (!(await trySecret(key, password, account?.password)) || !account) {
    throw new AccountError('sign-in-wrong', 'The name or the password is wrong');
  }
  await transact([db.session], () => openSession(account.id));
}

export async function signOut(): Promise<void> {
  await transact([db.session], () => db.session.clear());
}

/**
 * What the page has seen since its last report. `attended` is a person, or a job that one started;
 * `unattended` is scanning that runs by itself, which keeps the sign-in but not an admin's rights.
 */
export type Presence = 'attended' | 'unattended' | 'idle';

/** Prolongs a live session, and writes down what has lapsed so that every tab learns of it. */
export function reportPresence(presence: Presence): Promise<void> {
  return transact([db.session, db.state], async () => {
    const stored = await db.session.get('current');
    if (!stored) return;
    const live = await liveSession();
    if (!live) return db.session.clear();
    const activeAt = presence === 'idle' ? live.activeAt : Date.now();
    const attendedAt = presence === 'attended' && live.attendedAt !== null ? activeAt : live.attendedAt;
    if (activeAt === stored.activeAt && attendedAt === stored.attendedAt) return;
    await db.session.put({ ...live, activeAt, attendedAt });
  });
}

export async function changeLockSettings(changes: Partial<LockSettings>): Promise<void> {
  await requireAdmin();
  await transact([db.state], async () => lockSettings.write({ ...(await lockSettings.read()), ...changes }));
}
