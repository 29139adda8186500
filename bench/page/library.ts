import type { Embedding } from '../../src/common/embedding';
import { engine } from '../../src/engine/bridge';
import { run } from '../../src/engine/supervisor';
import { newPatternRecord, newReferenceRecord } from '../../src/pack/library';
import { resolvePatterns } from '../../src/pack/resolve';
import { db } from '../../src/store/database';
import { createPattern } from '../../src/store/library/patterns';
import { changeLibrary, showPatterns } from '../../src/store/library/editing';
import { addReferences } from '../../src/store/library/references';
import { PHOTOS_A_PATTERN, randomVector } from './made-up-vectors';

/** Teaching 20,000 photos would take an hour, and ranking costs the same whatever the vectors hold. */
async function addMadeUpPatterns(count: number, like: Embedding): Promise<void> {
  const { dimensions } = like;
  const patterns = Array.from({ length: count }, (_, i) => newPatternRecord(`pattern-${i}`, `XY-${i}`));
  const rows = patterns.flatMap(({ id: patternId }) => {
    const centre = randomVector(dimensions);
    return Array.from({ length: PHOTOS_A_PATTERN }, (_, position) => {
      const id = `${patternId}-${position}`;
      const hash = id.padStart(64, '0');
      const vectors = new Float32Array(like.vectors.length);
      for (let at = 0; at < vectors.length; at += dimensions)
        vectors.set(randomVector(dimensions, centre), at);
      return {
        record: newReferenceRecord({ id, hash, position, patternId }),
        embedding: { ...like, vectors, hash },
      };
    });
  });
  const references = rows.map(({ record }) => record);
  await changeLibrary(async () => {
    await db.patternRecords.bulkPut(patterns);
    await db.referenceRecords.bulkPut(references);
    await db.embeddings.bulkPut(rows.map(({ embedding }) => embedding));
    await showPatterns([], resolvePatterns({ patterns, references }));
  });
}

/** The photos are given in base64. */
export async function teach(code: string, photos: string[]): Promise<void> {
  await taughtFrom(code, photos);
}

async function taughtFrom(code: string, photos: string[]): Promise<Embedding> {
  const files = photos.map(
    (photo) => new File([Uint8Array.from(atob(photo), (byte) => byte.charCodeAt(0))], code),
  );
  const taught = await Promise.all(files.map((file) => engine.prepareReference(file)));
  await addReferences((await createPattern({ code })).id, taught);
  return taught[0]!.embedding;
}

/** One pattern is taught from real photos, so that each scan has a right answer. */
export async function fillLibrary(patterns: number, photos: string[]): Promise<void> {
  await addMadeUpPatterns(patterns - 1, await taughtFrom('DEMO-01', photos));
  // What the engine does by itself a moment after an import.
  await run((worker) => worker.planUpkeep().then(() => worker.saveIndex()), {
    priority: 'upkeep',
    patience: Infinity,
  });
}
