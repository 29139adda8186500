import type { Jpeg } from '../common/bytes';
import type { Embedding } from '../common/embedding';
import { DEFAULT_SETTINGS, type MatchingSettings } from '../matching/types';
import type { Planning } from './catalogue/records';
import type { Header, Item } from './schema';

export type PatternRecord = Item<'patterns'>;
export type ReferenceRecord = Item<'references'>;
export type SettingsRecord = NonNullable<Header['settings']>;

export const INITIAL_SETTINGS: SettingsRecord = { ...DEFAULT_SETTINGS, edits: {} };

/** What devices exchange and merge, deleted things included. `resolvePatterns` gives what users see. */
export interface Records {
  patterns: PatternRecord[];
  references: ReferenceRecord[];
}

export interface Library extends Records, Planning {
  settings: SettingsRecord;
}

/** A photo made ready to be a reference. */
export interface PreparedReference {
  /** SHA-256 of the source file's bytes, in hex. */
  hash: string;
  photo: Jpeg;
  thumbnail: Jpeg;
  embedding: Embedding;
  origin?: string;
  /** An admin adds it in spite of a warning. */
  accepted?: boolean;
}

export function newPatternRecord(id: string, code: string): PatternRecord {
  const untouched = { name: '', notes: '', thumbnail: null, mergedInto: null, deleted: false, demo: false };
  return { id, code, ...untouched, edits: {} };
}

export function newReferenceRecord(
  fields: Pick<ReferenceRecord, 'id' | 'hash' | 'position' | 'patternId' | 'origin' | 'acceptedFor'>,
): ReferenceRecord {
  return { ...fields, deletedFrom: null, edits: {} };
}

export function isLive(reference: ReferenceRecord): boolean {
  return reference.deletedFrom !== reference.patternId;
}

export function settingsOf({ rule, threshold, margin, colourDecides }: MatchingSettings): MatchingSettings {
  return { rule, threshold, margin, colourDecides };
}
