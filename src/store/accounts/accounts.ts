import { cleanCode, codeKey } from '../../pack/code';
import { randomId } from '../../pack/edits';
import { countAdmins, currentUser, lockSettings, requireAdmin } from './access';
import { AccountError } from './account-error';
import type { Account, AccountRow, Role } from './account-rows';
import { db } from '../database';
import { hashNewPassword } from './passwords';
import { makeRecoveryCode, recoverySecret } from './recovery';
import { trySecret } from './secrets';
import { openSession } from './sign-in';
import { transact } from '../transaction';

export const LONGEST_NAME = 60;

interface Credentials {
  name: string;
  password: string;
}

function changeAccounts(work: () => Promise<unknown>): Promise<unknown> {
  return transact([db.accounts, db.session, db.retries, db.state], work);
}

/** Names follow the rule for codes: case, spacing and the Turkish i make no difference. */
async function newRow(credentials: Credentials, role: Role): Promise<AccountRow> {
  const name = cleanCode(credentials.name);
  if (name === '') throw new AccountError('account-name-empty', 'An account needs a name');
  if (name.length > LONGEST_NAME) {
    throw new AccountError('account-name-long', 'The name is too long', { limit: LONGEST_NAME });
  }
  const password = await hashNewPassword(credentials.password, name);
  return { id: randomId(), name, key: codeKey(name), role, password };
}

async function requireAccount(id: string): Promise<AccountRow> {
  const account = await db.accounts.get(id);
  if (!account) throw new AccountError('account-missing', 'This account no longer exists');
  return account;
}

async function requireRemainingAdmin(): Promise<void> {
  if ((await countAdmins()) === 0) throw new AccountError('last-admin', 'The last admin must stay');
}

/** Locks the device and signs its first admin in. Returns the recovery code. */
export async function setUpFirstAdmin(credentials: Credentials, openScanning: boolean): Promise<string> {
  const admin = await newRow(credentials, 'admin');
  const recovery = await makeRecoveryCode();
  await changeAccounts(async () => {
    if ((await countAdmins()) > 0) throw new AccountError('admin-exists', 'This device already has an admin');
    await db.accounts.add(admin);
    await recoverySecret.write(recovery.secret);
    await lockSettings.write({ ...(await lockSettings.read()), openScanning });
    await openSession(admin.id);
  });
  return recovery.code;
}

export async function listAccounts(): Promise<Account[]> {
  return (await db.accounts.orderBy('key').toArray()).map(({ id, name, role }) => ({ id, name, role }));
}

export async function createAccount(credentials: Credentials, role: Role): Promise<void> {
  await requireAdmin();
  const account = await newRow(credentials, role);
  await changeAccounts(async () => {
    if ((await countAdmins()) === 0) throw new AccountError('admin-first', 'Set up the first admin first');
    const holder = await db.accounts.get({ key: account.key });
    if (holder) throw new AccountError('account-name-taken', 'The name is taken', { name: holder.name });
    await db.accounts.add(account);
    await db.retries.delete(account.key);
  });
}

export async function setRole(id: string, role: Role): Promise<void> {
  await requireAdmin();
  await changeAccounts(async () => {
    await db.accounts.put({ ...(await requireAccount(id)), role });
    await requireRemainingAdmin();
  });
}

/** The log keeps the name on the scans that were made under it. */
export async function removeAccount(id: string): Promise<void> {
  await requireAdmin();
  await changeAccounts(async () => {
    await db.accounts.delete(id);
    await requireRemainingAdmin();
  });
}

async function storePassword(account: AccountRow, newPassword: string): Promise<void> {
  const password = await hashNewPassword(newPassword, account.name);
  await changeAccounts(async () => {
    await db.accounts.update(account.id, { password });
    await db.retries.delete(account.key);
  });
}

export async function resetPassword(id: string, newPassword: string): Promise<void> {
  await requireAdmin();
  await storePassword(await requireAccount(id), newPassword);
}

export async function changeOwnPassword(currentPassword: string, newPassword: string): Promise<void> {
  const user = await currentUser();
  if (!user) throw new AccountError('sign-in-needed', 'Sign in first');
  const account = await requireAccount(user.id);
  if (!(await trySecret(account.key, currentPassword, account.password))) {
    throw new AccountError('password-wrong', 'The current password is wrong');
  }
  await storePassword(account, newPassword);
}
