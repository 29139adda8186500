import { toHex } from '../../common/bytes';
import { randomId } from '../../pack/edits';
import { db } from '../database';
import { transact } from '../transaction';
import { AccountError } from './account-error';
import type { Secret } from './account-rows';

/** OWASP's figure for PBKDF2 with SHA-256. Each secret keeps its own, so that this can rise. */
const ITERATIONS = 600_000;

const FREE_TRIES = 3;
const FIRST_WAIT_MS = 10_000;
const LONGEST_WAIT_MS = 15 * 60_000;
const FORGET_AFTER_MS = 24 * 60 * 60_000;

async function derive(text: string, { salt, iterations }: Omit<Secret, 'hash'>): Promise<string> {
  if (!crypto.subtle) throw new AccountError('sign-in-insecure', 'Passwords need a secure address');
  const encoder = new TextEncoder();
  // Keyboards differ in whether they send ş as one character or as two.
  const bytes = encoder.encode(text.normalize('NFKC'));
  const key = await crypto.subtle.importKey('raw', bytes, 'PBKDF2', false, ['deriveBits']);
  const method = { name: 'PBKDF2', hash: 'SHA-256', salt: encoder.encode(salt), iterations };
  return toHex(new Uint8Array(await crypto.subtle.deriveBits(method, key, 256)));
}

export async function hashSecret(text: string): Promise<Secret> {
  const method = { salt: randomId(16), iterations: ITERATIONS };
  return { ...method, hash: await derive(text, method) };
}

function waitAfter(failures: number): number {
  return failures < FREE_TRIES ? 0 : Math.min(FIRST_WAIT_MS * 2 ** (failures - FREE_TRIES), LONGEST_WAIT_MS);
}

/** Counts the try as failed before it is judged, so that neither a reload nor a second tab earns a free one. */
function claimTry(key: string): Promise<void> {
  return transact([db.retries], async () => {
    const now = Date.now();
    await db.retries
      .where('at')
      .below(now - FORGET_AFTER_MS)
      .delete();
    const { failures, at } = (await db.retries.get(key)) ?? { failures: 0, at: now };
    // The distance either way: a clock that was put back a year must not shut anyone out for a year.
    const seconds = Math.ceil((waitAfter(failures) - Math.abs(now - at)) / 1000);
    if (seconds > 0) throw new AccountError('sign-in-too-soon', `Try again in ${seconds} s`, { seconds });
    await db.retries.put({ key, failures: failures + 1, at: now });
  });
}

/** Whether `text` is the secret. Each wrong try under one `key` doubles the wait for the next. */
export async function trySecret(
  key: string,
  text: string,
  secret: Secret | null | undefined,
): Promise<boolean> {
  await claimTry(key);
  // Takes as long without a secret, so that the wait does not tell which names exist.
  if ((await derive(text, secret ?? { salt: '', iterations: ITERATIONS })) !== secret?.hash) return false;
  await transact([db.retries], () => db.retries.delete(key));
  return true;
}
