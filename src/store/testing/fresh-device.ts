import 'fake-indexeddb/auto';
import { afterEach, beforeEach, vi } from 'vitest';
import { db } from '../database';

export const NOON = new Date(2026, 2, 30, 12).getTime();

export async function emptyDatabase() {
  await Promise.all(db.tables.map((table) => table.clear()));
}

export function passTime(milliseconds: number) {
  vi.setSystemTime(Date.now() + milliseconds);
}

/** Gives each test an empty database, and a clock that stands at `NOON` until it is moved. */
export function useFreshDevice() {
  beforeEach(async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: NOON });
    await emptyDatabase();
  });
  afterEach(() => vi.useRealTimers());
}
