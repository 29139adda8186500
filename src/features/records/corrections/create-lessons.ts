import { createEffect, createSignal } from 'solid-js';
import type { Progress } from '../../../common/progress';
import { engine } from '../../../engine/bridge';
import type { TaughtPhoto } from '../../../engine/types';
import { FLOOR } from '../../../matching/duplicates';
import type { LessonPlan } from '../../../matching/lessons';
import { readVectorRevision } from '../../../store/library/embeddings';
import { correctionPhoto, listCorrections } from '../../../store/records/corrections';
import type { Lesson } from '../../../store/records/lessons';
import { untilDisposed } from '../../../ui/lifetime';
import { createLive } from '../../common/create-live';
import { reportProblem } from '../../common/problems';
import { isFaultOfOneFile } from '../../patterns/photo-faults';
import { patternOf } from './pattern-of';

/** Each takes a tablet about a second to read. The older ones get their turn once these are dealt with. */
const MOST_SCANS = { listed: 1000, read: 100, ofOnePattern: 15 };

export interface Offer extends LessonPlan {
  scans: (Lesson & { code: string; note: string })[];
}

/** The waiting corrections that name a pattern. Of two about one scan, the later counts. */
async function listConfirmed(): Promise<Omit<Offer['scans'][number], 'reference'>[]> {
  const scanIds = new Set<string>();
  const confirmed = [];
  for (const { id, scanId, corrected, note } of await listCorrections('pending', MOST_SCANS.listed)) {
    const pattern = scanIds.has(scanId) ? null : await patternOf(corrected);
    scanIds.add(scanId);
    if (pattern) confirmed.push({ id, patternId: pattern.id, code: pattern.code, note });
  }
  return confirmed;
}

/** Plans what to learn from the waiting corrections, and again when they or the library change. */
export function createLessons(): { offer: () => Offer | undefined; progress: () => Progress | undefined } {
  const waiting = createLive(async () => ({
    revision: await readVectorRevision(),
    all: await listConfirmed(),
  }));
  const [offer, setOffer] = createSignal<Offer>();
  const [progress, setProgress] = createSignal<Progress>();
  const prepared = new Map<string, TaughtPhoto>();

  async function prepare(id: string, signal: AbortSignal): Promise<TaughtPhoto | undefined> {
    if (prepared.has(id) && prepared.get(id)!.embedding.modelId === engine.status().model?.id)
      return prepared.get(id);
    const photo = await correctionPhoto(id);
    if (!photo) return undefined;
    prepared.set(id, await engine.prepareReference(new Blob([photo], { type: 'image/jpeg' }), { signal }));
    return prepared.get(id);
  }

  async function plan(all: Awaited<ReturnType<typeof listConfirmed>>, signal: AbortSignal): Promise<void> {
    const scans: Offer['scans'] = [];
    for (const scan of all) {
      if (scans.length === MOST_SCANS.read) break;
      if (scans.filter(({ code }) => code === scan.code).length === MOST_SCANS.ofOnePattern) continue;
      signal.throwIfAborted();
      setProgress({ done: scans.length, total: Math.min(all.length, MOST_SCANS.read) });
      // A poor or damaged photo is left to its card.
      const reference = await prepare(scan.id, signal).catch((error: unknown) =>
        isFaultOfOneFile(error) ? undefined : Promise.reject(error),
      );
      if (reference && !reference.retakeReason) scans.push({ ...scan, reference });
    }
    const confirmed = scans.map(({ id, patternId, reference }) => ({
      id,
      patternId,
      embedding: reference.embedding,
      origin: FLOOR,
    }));
    if (scans.length > 0) setOffer({ ...(await engine.planLessons(confirmed, { signal })), scans });
  }

  createEffect(() => {
    const signal = untilDisposed();
    setOffer();
    void plan(waiting()?.all ?? [], signal)
      .catch((error: unknown) => signal.aborted || reportProblem(error))
      .finally(() => signal.aborted || setProgress());
  });
  return { offer, progress };
}
