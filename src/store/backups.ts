import { defineState } from './state';

export interface Backup {
  /** Milliseconds since 1970. */
  at: number;
  /** The library's revision that the file holds. */
  revision: number;
}

const latest = defineState<Backup | null>('last-backup', null);

export async function lastBackup(): Promise<Backup | null> {
  return await latest.read();
}
