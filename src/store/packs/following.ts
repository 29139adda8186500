import type { Pack } from '../../pack/read';
import { db } from '../database';
import { StoreError } from '../errors';
import { definePreference } from '../preferences';
import { defineState } from '../state';
import { transact } from '../transaction';

export interface Following {
  /** Relative to the app, or absolute on its host. */
  address: string;
  /** Replaces the library with each edition instead of merging. */
  mirror: boolean;
}

export interface Edition extends Pick<Pack, 'checksum' | 'createdAt' | 'device'>, Following {
  patterns: number;
  /** What lets the host answer "not changed". */
  etag: string | null;
  lastModified: string | null;
  checkedAt: number;
}

export const followedPack = definePreference<Following | null>('followed-pack', null, { adminOnly: true });

const edition = defineState<Edition | null>('followed-edition', null);

export function isSameFollowing(a: Following, b: Following | null): boolean {
  return a.address === b?.address && a.mirror === b.mirror;
}

/** The edition that this device holds of the pack that it follows now. */
export async function heldEdition(): Promise<Edition | null> {
  const [following, held] = await Promise.all([followedPack.read(), edition.read()]);
  return held && isSameFollowing(held, following) ? held : null;
}

export async function holdEdition(held: Edition): Promise<void> {
  await transact([db.state], () => edition.write(held));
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
