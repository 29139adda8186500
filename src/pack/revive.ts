import { edit } from './edits';
import type { Records } from './library';

/** What a deletion touched: the records of one or more patterns, and the references that went. */
export interface Deleted {
  members: string[];
  referenceIds: string[];
}

export function revive({ patterns, references }: Records, deleted: Deleted): Records {
  const [members, referenceIds] = [new Set(deleted.members), new Set(deleted.referenceIds)];
  return {
    patterns: patterns.map((record) => (members.has(record.id) ? edit(record, { deleted: false }) : record)),
    references: references.map((record) =>
      referenceIds.has(record.id) ? edit(record, { deletedFrom: null }) : record,
    ),
  };
}
