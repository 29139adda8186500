import { requireAdmin } from './access';
import { AccountError } from './account-error';
import type { Account, Secret } from './account-rows';
import { db } from '../database';
import { hashNewPassword } from './passwords';
import { hashSecret, trySecret } from './secrets';
import { openSession } from './sign-in';
import { defineState } from '../state';
import { transact } from '../transaction';

/** Crockford's base 32, which has no letter that a reader would take for a digit. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const CODE_LENGTH = 20;
/** No account has this key, since theirs are upper case. */
const RETRY_KEY = 'recovery';

export const recoverySecret = defineState<Secret | null>('recovery-code', null);

/** Forgives case, spacing, and O, I or L for 0 and 1. */
function asTyped(code: string): string {
  return code
    .toUpperCase()
    .replaceAll('O', '0')
    .replace(/[IİL]/g, '1')
    .replace(/[^0-9A-Z]/g, '');
}

export async function makeRecoveryCode(): Promise<{ code: string; secret: Secret }> {
  const bytes = crypto.getRandomValues(new Uint8Array(CODE_LENGTH));
  const letters = Array.from(bytes, (byte) => ALPHABET[byte % ALPHABET.length]).join('');
  return { code: letters.replace(/.{4}(?!$)/g, '$&-'), secret: await hashSecret(letters) };
}

/** The earlier code stops working. Only its hash is kept, so this is the one chance to show the new one. */
export async function renewRecoveryCode(): Promise<string> {
  await requireAdmin();
  const { code, secret } = await makeRecoveryCode();
  await transact([db.state], () => recoverySecret.write(secret));
  return code;
}

/** Open to all: whoever has forgotten a password may have forgotten its name too. */
export async function listAdmins(): Promise<Omit<Account, 'role'>[]> {
  const admins = await db.accounts.where('role').equals('admin').sortBy('key');
  return admins.map(({ id, name }) => ({ id, name }));
}

/** Gives an admin a new password and signs them in. Returns the code that replaces the used one. */
export async function recover(code: string, adminId: string, newPassword: string): Promise<string> {
  const wrongCode = new AccountError('recovery-code-wrong', 'The recovery code is wrong');
  const admin = await db.accounts.get(adminId);
  if (admin?.role !== 'admin') throw new AccountError('account-missing', 'There is no such admin');
  const used = await recoverySecret.read();
  if (!(await trySecret(RETRY_KEY, asTyped(code), used))) throw wrongCode;
  const password = await hashNewPassword(newPassword, admin.name);
  const next = await makeRecoveryCode();
  await transact([db.accounts, db.session, db.retries, db.state], async () => {
    if ((await recoverySecret.read())?.hash !== used?.hash) throw wrongCode;
    await recoverySecret.write(next.secret);
    await db.accounts.update(admin.id, { password });
    await db.retries.delete(admin.key);
    await openSession(admin.id);
  });
  return next.code;
}
