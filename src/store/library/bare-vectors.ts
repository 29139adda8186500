import { edit } from '../../pack/edits';
import { UNNAMED_MODEL } from '../../pack/leathermatch';
import { db } from '../database';
import { listUnembedded, type UnembeddedReference } from './embeddings';
import { listModels, readActiveModel } from './models';
import { changeLibrary, editRecords, type Undo } from './editing';
import { undoOf } from './undo';

/** References from a pattern_database.json that the model in use cannot compare. Only they lack a colour. */
export async function listBareVectors(): Promise<UnembeddedReference[]> {
  const [active, models] = await Promise.all([readActiveModel(), listModels()]);
  const lacking = (await listUnembedded(active ?? '')).filter(({ hasPhoto }) => !hasPhoto);
  const records = await db.referenceRecords.bulkGet(lacking.map(({ id }) => id));
  const bare = new Set<string>();
  for (const modelId of [UNNAMED_MODEL, ...models.map(({ id }) => id)]) {
    const rows = await db.embeddings.bulkGet(records.map((record) => [modelId, record?.hash ?? '']));
    for (const row of rows) if (row?.colour === null) bare.add(row.hash);
  }
  return lacking.filter((_, index) => bare.has(records[index]?.hash ?? ''));
}

/** For when the photos have taken their place. The patterns stay. */
export async function deleteBareVectors(): Promise<Undo> {
  const ids = new Set((await listBareVectors()).map(({ id }) => id));
  return changeLibrary(async () => {
    const change = await editRecords(await db.patterns.toArray(), ({ references }) => ({
      references: references.map((record) =>
        ids.has(record.id) ? edit(record, { deletedFrom: record.patternId }) : record,
      ),
    }));
    return undoOf(change);
  });
}
