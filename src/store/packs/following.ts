import type { Pack } from '../../pack/read';
import { db } from '../database';
import { StoreError } from '../errors';
import { definePreference } from '../preferences';
import { defineState } from '../state';
import { transact } from '../transaction';

/** Where `grainmatch serve --pack` offers the library, and its name in the office folder. */
export const LIBRARY_FILE = 'library.json';

export interface Following {
  /** Relative to the app, or absolute on its host. With `inFolder`, a file in the office folder. */
  address: string;
  inFolder?: boolean;
  /** Replaces the library with each edition instead of merging. */
  mirror: boolean;
}

/** What lets the host answer "not changed". */
export interface Validators {
  etag: string | null;
  lastModified: string | null;
}

export interface Edition
  extends Pick<Pack, 'checksum' | 'createdAt' | 'device' | 'edition'>, Following, Validators {
  /** Missing from one that a released version took. */
  scope?: Pack['scope'];
  /** An undo, or an import that replaced the library, has taken it out again. */
  isSetAside?: boolean;
  patterns: number;
  checkedAt: number;
}

interface Tries {
  edition: string;
  count: number;
  at: number;
}

/** One try that never ended may have been a closed tab. */
const MOST_UNENDED_TRIES = 2;
const TRY_AGAIN_AFTER_MS = 24 * 60 * 60_000;

export const followedPack = definePreference<Following | null>('followed-pack', null, { adminOnly: true });

/** Read it through `heldEdition`, except within an import. */
export const storedEdition = defineState<Edition | null>('followed-edition', null);
const unendedTries = defineState<Tries | null>('followed-tries', null);

type Source = Pick<Following, 'address' | 'inFolder'>;

export function isSameSource(a: Source, b: Source): boolean {
  return a.address === b.address && a.inFolder === b.inFolder;
}

export function isSameFollowing(a: Following, b: Following | null): boolean {
  return b !== null && isSameSource(a, b) && a.mirror === b.mirror;
}

/** The edition that this device holds of the pack that it follows now. */
export async function heldEdition(): Promise<Edition | null> {
  const [following, held] = await Promise.all([followedPack.read(), storedEdition.read()]);
  return held && isSameFollowing(held, following) ? held : null;
}

/** The office and its tablets show the same name for one edition. */
export function editionName({ checksum }: Pick<Edition, 'checksum'>): string {
  return checksum.slice(0, 8);
}

export async function noteChecked(validators?: Validators): Promise<void> {
  await transact([db.state], async () => {
    const held = await storedEdition.read();
    if (held) await storedEdition.write({ ...held, ...validators, checkedAt: Date.now() });
  });
}

/** Following again starts afresh, and so takes even an older edition. */
export async function stopFollowingPack(): Promise<void> {
  await followedPack.write(null);
  await transact([db.state], () => storedEdition.write(null));
}

/**
 * An edition that is too much for the device kills the page without a word, and would do so at every
 * start. So a try is counted before it begins, and only its end takes it off.
 */
export async function unlessItCrashed<Result>(
  { address, etag, lastModified }: Pick<Following, 'address'> & Validators,
  insist: boolean,
  take: () => Promise<Result>,
): Promise<Result> {
  const offered = JSON.stringify([address, etag, lastModified]);
  await transact([db.state], async () => {
    const tries = await unendedTries.read();
    const count = tries?.edition === offered ? tries.count : 0;
    if (!insist && count >= MOST_UNENDED_TRIES && Math.abs(Date.now() - tries!.at) < TRY_AGAIN_AFTER_MS) {
      throw new StoreError('follow-crashed', 'The app stopped while it took this edition in');
    }
    await unendedTries.write({ edition: offered, count: count + 1, at: Date.now() });
  });
  try {
    return await take();
  } finally {
    await transact([db.state], () => unendedTries.write(null));
  }
}

/** Throws unless the address is on the app's own host. */
export function resolveAddress(address: string, base: string): URL {
  try {
    const url = new URL(address, base);
    if (url.origin === new URL(base).origin) return url;
  } catch {
    // What is no address at all gets the same answer.
  }
  throw new StoreError('follow-address', "A followed pack must be on the app's own host", {
    host: new URL(base).host,
  });
}
