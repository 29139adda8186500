import { revisionOf, type Correction, type Decision } from '../../pack/activity';
import { db } from '../database';
import { putCorrections } from './activity';

/** Every change to a stored correction goes through here, so that other devices take it as news. Runs inside a transaction. */
export async function reviseCorrections(records: Correction[]): Promise<void> {
  const stored = await db.corrections.bulkGet(records.map(({ id }) => id));
  await putCorrections(
    records.map((record, index) => ({
      record: { ...record, revision: revisionOf(stored[index] ?? record) + 1 },
    })),
  );
}

/** What admins made of the corrections here. It travels with the library, without names, notes or photos. */
export async function listDecisions(): Promise<Decision[]> {
  const decided = db.corrections.filter((correction) => revisionOf(correction) > 0);
  return (await decided.toArray()).map(({ id, status, corrected, revision }) => ({
    id,
    status,
    corrected,
    ...(revision && { revision }),
  }));
}
