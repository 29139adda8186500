import { createSignal } from 'solid-js';
import type { Progress } from '../../../common/progress';
import type { Collection } from '../../../pack/import/collection';
import { placePhotos } from '../../../pack/import/known-photos';
import type { PhotoTree } from '../../../pack/import/photo-tree';
import { requireAdmin } from '../../../store/accounts/access';
import { readLibraryPatterns } from '../../../store/library/photo-import';
import { whileBusy } from '../../common/create-action';
import { readHashes } from './hashes';
import { planSteps, takeStep, type Doubted, type Step, type Tally } from './steps';
import { noteUnfinished } from './unfinished';

interface ImportState {
  stage: 'running' | 'stopped' | 'finished';
  /** The pattern that it is working on. None while it compares the files with the library. */
  code?: string;
  /** Why it stopped, unless the admin cancelled it. */
  error?: unknown;
}

export interface ImportRun {
  name: string;
  state: () => ImportState;
  progress: () => Progress;
  tally: () => Tally;
  cancel: () => void;
  resume: () => void;
  /** Adds the photos that were held back for this reason. */
  addAnyway: (reason: Doubted['reason']) => void;
}

function countPhotos(steps: { photos: unknown[] }[]): number {
  return steps.reduce((sum, { photos }) => sum + photos.length, 0);
}

function sum(before: Tally, taken: Tally): Tally {
  return {
    newPatterns: before.newPatterns + taken.newPatterns,
    added: before.added + taken.added,
    swatches: before.swatches + taken.swatches,
    photos: before.photos.concat(taken.photos),
    skipped: before.skipped.concat(taken.skipped),
  };
}

export function startImport(collection: Collection, { patterns, colours, skipped }: PhotoTree): ImportRun {
  const { name } = collection;
  const total = countPhotos(patterns);
  const [state, setState] = createSignal<ImportState>({ stage: 'stopped' });
  const [done, setDone] = createSignal(0);
  const [tally, setTally] = createSignal<Tally>({
    newPatterns: 0,
    added: 0,
    swatches: 0,
    photos: [],
    skipped,
  });
  const patternIds = new Map<string, string>();
  /** Undefined until the files have been compared with the library. */
  let waiting: Step[] | undefined;
  let controller: AbortController;
  const countSaved = (): number => total - countPhotos(waiting ?? patterns);

  async function plan(signal: AbortSignal): Promise<Step[]> {
    const paths = patterns.flatMap(({ photos }) => photos);
    const hashes = await readHashes(collection, paths, { signal, onCount: setDone });
    const library = await readLibraryPatterns();
    for (const { code, id } of library) patternIds.set(code, id);
    return planSteps(placePhotos(patterns, hashes, library));
  }

  async function takeSteps(signal: AbortSignal): Promise<void> {
    await requireAdmin();
    waiting ??= await plan(signal);
    setDone(countSaved());
    const context = { collection, colours, patternIds, signal, onPhoto: () => setDone(done() + 1) };
    for (let step = waiting[0]; step; step = waiting[0]) {
      setState({ stage: 'running', code: step.code });
      noteUnfinished({ name, done: done(), total });
      const taken = await takeStep(step, context);
      waiting.shift();
      setTally((before) => sum(before, taken));
    }
    noteUnfinished(null);
  }

  function resume(): void {
    if (state().stage === 'running') return;
    controller = new AbortController();
    const { signal } = controller;
    setState({ stage: 'running', code: waiting?.[0]?.code });
    setDone(countSaved());
    noteUnfinished({ name, done: done(), total });
    whileBusy(() => takeSteps(signal)).then(
      () => setState({ stage: 'finished' }),
      (error: unknown) => {
        setDone(countSaved());
        setState({ stage: 'stopped', error: signal.aborted ? undefined : error });
      },
    );
  }

  function addAnyway(reason: Doubted['reason']): void {
    const files = tally().skipped;
    for (const file of files) {
      if (file.reason !== reason) continue;
      const { code, photo } = file;
      waiting?.push({ filedAs: code, code, photos: [photo], thumbnail: null, insisted: true });
    }
    setTally({ ...tally(), skipped: files.filter((file) => file.reason !== reason) });
    resume();
  }

  resume();
  const progress = (): Progress => ({ done: done(), total });
  return { name, state, progress, tally, cancel: () => controller.abort(), resume, addAnyway };
}
