import { GrainmatchError } from '../common/error';
import type { AccountRow } from './account-rows';
import { db } from './database';

export async function currentUser(): Promise<AccountRow | null> {
  const session = await db.session.get('current');
  return (session && (await db.accounts.get(session.accountId))) ?? null;
}

async function isOpenToAll(): Promise<boolean> {
  return (await db.accounts.filter(({ role }) => role === 'admin').count()) === 0;
}

export async function requireAdmin(): Promise<void> {
  if ((await isOpenToAll()) || (await currentUser())?.role === 'admin') return;
  throw new GrainmatchError('admin-only', 'Only an admin may do this');
}

export async function requireOperator(): Promise<void> {
  if ((await isOpenToAll()) || (await currentUser())) return;
  throw new GrainmatchError('sign-in-needed', 'Sign in first');
}
