import { createSignal } from 'solid-js';
import type { Progress } from '../../../common/progress';
import type { Collection } from '../../../pack/import/collection';
import type { PhotoTree } from '../../../pack/import/photo-tree';
import { requireAdmin } from '../../../store/accounts/access';
import { definePreference } from '../../../store/preferences';
import { whileBusy } from '../../common/create-action';
import { planSteps, takeStep, type Skipped, type Step, type Tally } from './steps';

interface ImportState {
  stage: 'running' | 'stopped' | 'finished';
  /** The pattern that it is working on. */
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
  addPoorPhotos: () => void;
}

/** Outlives a reload. A browser does not let the app keep the files, so they must be chosen again. */
export const unfinishedImport = definePreference<(Progress & { name: string }) | null>(
  'unfinished-import',
  null,
);

function countPhotos(steps: Step[]): number {
  return steps.reduce((sum, { photos }) => sum + photos.length, 0);
}

function stepsForPoor(skipped: Skipped[]): Step[] {
  return skipped.flatMap((file) =>
    file.reason === 'poor' ? { code: file.code, photos: [file.path], thumbnail: null, keepPoor: true } : [],
  );
}

export function startImport(collection: Collection, tree: PhotoTree): ImportRun {
  const { name } = collection;
  const waiting = planSteps(tree.patterns);
  const total = countPhotos(waiting);
  const [state, setState] = createSignal<ImportState>({ stage: 'stopped' });
  const [done, setDone] = createSignal(0);
  const [tally, setTally] = createSignal<Tally>({ newPatterns: 0, photos: [], skipped: tree.skipped });
  let controller: AbortController;

  async function takeSteps(signal: AbortSignal): Promise<void> {
    await requireAdmin();
    for (let step = waiting[0]; step; step = waiting[0]) {
      setState({ stage: 'running', code: step.code });
      await unfinishedImport.write({ name, done: done(), total });
      const taken = await takeStep(step, collection, { signal, onPhoto: () => setDone(done() + 1) });
      waiting.shift();
      setTally((before) => ({
        newPatterns: before.newPatterns + taken.newPatterns,
        photos: before.photos.concat(taken.photos),
        skipped: before.skipped.concat(taken.skipped),
      }));
    }
    await unfinishedImport.write(null);
  }

  function resume(): void {
    if (state().stage === 'running') return;
    controller = new AbortController();
    const { signal } = controller;
    setState({ stage: 'running', code: waiting[0]?.code });
    setDone(total - countPhotos(waiting));
    whileBusy(() => takeSteps(signal)).then(
      () => setState({ stage: 'finished' }),
      (error: unknown) => {
        setDone(total - countPhotos(waiting));
        setState({ stage: 'stopped', error: signal.aborted ? undefined : error });
      },
    );
  }

  function addPoorPhotos(): void {
    const { skipped } = tally();
    for (const step of stepsForPoor(skipped)) waiting.push(step);
    setTally({ ...tally(), skipped: skipped.filter(({ reason }) => reason !== 'poor') });
    resume();
  }

  resume();
  return {
    name,
    state,
    progress: () => ({ done: done(), total }),
    tally,
    cancel: () => controller.abort(),
    resume,
    addPoorPhotos,
  };
}
