import { createSignal, onCleanup } from 'solid-js';
import type { Embedding } from '../../../common/embedding';
import type { Progress } from '../../../common/progress';
import { createSerialQueue } from '../../../common/serial-queue';
import { engine } from '../../../engine/bridge';
import type { PhotoSource, TaughtPhoto } from '../../../engine/types';
import { dyesDiffer } from '../../../matching/colour';
import type { Doubt } from '../../../matching/odd-photos';
import { randomId } from '../../../pack/edits';
import { readPatternEmbeddings } from '../../../store/library/embeddings';
import { readActiveModel } from '../../../store/library/models';
import { getPattern } from '../../../store/library/patterns';
import { addReferences, hasPhoto } from '../../../store/library/references';
import { readSettings } from '../../../store/library/settings';
import { showToast } from '../../../ui/toast';
import { whileBusy } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text as common } from '../../common/messages';
import { describeProblem, reportProblem } from '../../common/problems';
import { isFaultOfOneFile } from '../photo-faults';
import { takeBackWithUndo } from '../reference-actions';
import { text } from './messages';

type Photo = TaughtPhoto & { name: string };

export interface Rejection {
  /** Empty for the camera. */
  name: string;
  reason: (() => string) | Doubt;
  /** Poor or odd photos, which the admin may still insist on. */
  photos?: Photo[];
}

/** The last photos that were added together. */
interface Batch {
  ids: string[];
  photos: Photo[];
  repeated?: boolean;
}

/** Another pattern that this one is taken for. */
export interface LookAlike {
  id: string;
  code: string;
  /** Colour could tell the two apart. */
  otherDyes: boolean;
}

const dyesOf = (photos: { embedding: Embedding }[]): Embedding['colour'][] =>
  photos.map(({ embedding }) => embedding.colour);

/** Undefined once colour does tell them apart. */
async function describeLookAlike(patternId: string, otherId: string): Promise<LookAlike | undefined> {
  const [other, { colourDecides }, modelId] = await Promise.all([
    getPattern(otherId),
    readSettings(),
    readActiveModel(),
  ]);
  const [own, others] = await Promise.all(
    [patternId, otherId].map((id) => readPatternEmbeddings(id, modelId ?? '')),
  );
  const otherDyes = dyesDiffer(dyesOf(own!), dyesOf(others!));
  return other && !(otherDyes && colourDecides) ? { ...other, otherDyes } : undefined;
}

export interface Teaching {
  /** Never rejects. Photos that arrive meanwhile wait their turn. */
  teach(sources: PhotoSource[]): Promise<void>;
  /** Teaches a sweep's `kept` frames, and tests the pattern with the `spare` ones. */
  teachSweep(kept: Blob[], spare: Blob[]): Promise<void>;
  /** Repeats the last sweep's test. */
  test(): Promise<void>;
  addAnyway(rejection: Rejection): Promise<void>;
  undo(): Promise<void>;
  stop(): void;
  progress: () => Progress | undefined;
  latest: () => Batch | undefined;
  rejections: () => Rejection[];
  /** Whether the last sweep passed its test. */
  recognised: () => boolean | undefined;
  lookAlike: () => LookAlike | undefined;
  dismissLookAlike(): void;
}

/** Adds photos to a pattern, and holds back those that the admin should look at first. */
export function createTeaching(patternId: string): Teaching {
  const [progress, setProgress] = createSignal<Progress>();
  const [latest, setLatest] = createSignal<Batch>();
  const [rejections, setRejections] = createSignal<Rejection[]>([]);
  const [recognised, setRecognised] = createSignal<boolean>();
  const [otherId, setLookAlike] = createSignal<string>();
  const lookAlike = createLive(otherId, async (id) => (id ? describeLookAlike(patternId, id) : undefined));
  let controller = new AbortController();
  const inTurn = createSerialQueue();
  let jobsLeft = 0;
  let testFrames: Blob[] = [];
  let onScreen = true;
  onCleanup(() => (onScreen = false));

  function stop(): void {
    controller.abort();
    controller = new AbortController();
  }

  function reject(rejection: Rejection): void {
    const { name, reason } = rejection;
    const words = typeof reason === 'function' ? reason() : text().odd;
    if (onScreen) setRejections((earlier) => [...earlier, rejection]);
    else showToast(`${text().notAdded(name, rejection.photos?.length ?? 1)}. ${words}`, { failed: true });
  }

  const advance = (): void => void setProgress((now) => now && { ...now, done: now.done + 1 });

  async function prepare(sources: PhotoSource[], signal: AbortSignal): Promise<Photo[]> {
    const photos: Photo[] = [];
    for (const source of sources) {
      const name = source instanceof File ? source.name : '';
      try {
        const photo = { ...(await engine.prepareReference(source, { signal })), name };
        const { retakeReason, hash } = photo;
        const isKnown = photos.some((other) => other.hash === hash) || (await hasPhoto(patternId, hash));
        if (isKnown) reject({ name, reason: () => text().known });
        else if (photo.isShadeCard) reject({ name, photos: [photo], reason: () => text().shadeCard });
        else if (retakeReason) reject({ name, photos: [photo], reason: () => common().retake[retakeReason] });
        else photos.push(photo);
      } catch (error) {
        if (signal.aborted) break;
        // It stays on the screen, since the admin may have looked away while the photos were read.
        reject({ name, reason: () => describeProblem(error) });
        if (!isFaultOfOneFile(error)) break;
      }
      advance();
    }
    return photos;
  }

  /** Adds those that raise no doubt, and returns the others. */
  async function addSound(photos: Photo[]): Promise<{ photo: Photo; doubt: Doubt }[]> {
    if (photos.length === 0) return [];
    const embeddings = photos.map(({ embedding }) => embedding);
    const { doubts, twinId, repeated } = await engine.review(patternId, embeddings, photos[0]!.origin);
    const odd = photos.flatMap((photo, at) => (doubts[at] ? { photo, doubt: doubts[at] } : []));
    // A sweep that is mostly odd is of another swatch, and is asked about as a whole.
    if (photos[0]!.origin && 2 * odd.length > photos.length)
      return photos.map((photo) => ({ ...odd[0]!, photo }));
    await add(
      photos.filter((_, at) => !doubts[at]),
      repeated && !photos[0]!.origin,
    );
    if (twinId) setLookAlike(twinId);
    return odd;
  }

  async function add(photos: Photo[], repeated?: boolean): Promise<void> {
    if (photos.length > 0) setLatest({ ids: await addReferences(patternId, photos), photos, repeated });
  }

  async function runTest(signal: AbortSignal): Promise<void> {
    if (testFrames.length === 0) return;
    const outcomes = await Promise.all(
      testFrames.map(async (frame) => (await engine.scan(frame, { signal })).outcome),
    );
    const named = outcomes.flatMap(({ verdict, candidates, contenders }) =>
      candidates.slice(0, verdict === 'match' ? 1 : contenders),
    );
    const rival = named.find((candidate) => candidate.patternId !== patternId);
    if (rival) setLookAlike(rival.patternId);
    setRecognised(
      !rival && 2 * outcomes.filter(({ verdict }) => verdict === 'match').length > outcomes.length,
    );
  }

  function enqueue(photos: number, job: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const { signal } = controller;
    jobsLeft++;
    setProgress((now) => ({ done: now?.done ?? 0, total: (now?.total ?? 0) + photos }));
    return whileBusy(async () => {
      await inTurn(() => job(signal)).catch((error: unknown) => signal.aborted || reportProblem(error));
      if (--jobsLeft === 0) setProgress();
    });
  }

  function begin(spare: Blob[] = []): void {
    if (!progress()) setRejections([]);
    testFrames = spare;
    setRecognised();
  }

  function teach(sources: PhotoSource[]): Promise<void> {
    begin();
    return enqueue(sources.length, async (signal) => {
      for (const { photo, doubt } of await addSound(await prepare(sources, signal)))
        reject({ name: photo.name, photos: [photo], reason: doubt });
    });
  }

  function teachSweep(kept: Blob[], spare: Blob[]): Promise<void> {
    begin(spare);
    return enqueue(kept.length, async (signal) => {
      const [frames, earlier] = [await prepare(kept, signal), latest()?.photos ?? []];
      // A sweep straight after another, in the same dye, is most likely of the same piece.
      const origin = (!dyesDiffer(dyesOf(earlier), dyesOf(frames)) && earlier[0]?.origin) || randomId(6);
      const photos = frames.map((photo) => ({ ...photo, origin }));
      signal.throwIfAborted();
      // A few odd frames are the table, or the swatch's edge: nobody chose them, so nobody is asked.
      const odd = await addSound(photos);
      if (odd[0] && odd.length === photos.length) reject({ name: '', photos, reason: odd[0].doubt });
      else await runTest(signal);
      // A reader lets the admin go on before the test has ended.
      if (!onScreen && (recognised() === false || otherId()))
        showToast(text().failedTest((await getPattern(patternId))?.code ?? ''), { failed: true });
    });
  }

  function addAnyway(rejection: Rejection): Promise<void> {
    setRejections((all) => all.filter((other) => other !== rejection));
    const photos = (rejection.photos ?? []).map((photo) => ({ ...photo, accepted: true }));
    return enqueue(1, (signal) => add(photos).then(() => runTest(signal)));
  }

  async function undo(): Promise<void> {
    await takeBackWithUndo(patternId, latest()?.ids ?? []);
    begin();
    setLatest();
    setLookAlike();
  }

  const test = (): Promise<void> => enqueue(1, runTest);
  const actions = { teach, teachSweep, test, addAnyway, undo, stop, dismissLookAlike: () => setLookAlike() };
  return { ...actions, progress, latest, rejections, recognised, lookAlike };
}
