import { createSignal, onCleanup, Show, type JSX } from 'solid-js';
import type { Progress } from '../../common/progress';
import type { JobOptions } from '../../engine/types';
import { Button } from '../../ui/button';
import { ProgressBar } from '../../ui/progress';
import { showToast } from '../../ui/toast';
import { ProblemNotice } from './controls';
import { createAttempt } from './create-action';
import { text } from './messages';

export interface Job {
  /** Never rejects: a failure becomes `problem`. */
  run: (work: (options: JobOptions) => Promise<unknown>) => Promise<void>;
  cancel: () => void;
  pending: () => boolean;
  progress: () => Progress;
  problem: () => unknown;
}

/** Long work that can be cancelled. Leaving the screen does so, and says `ifLeft`. */
export function createJob(ifLeft?: () => string): Job {
  const [progress, setProgress] = createSignal<Progress>({ done: 0, total: 0 });
  let controller = new AbortController();
  const { run, pending, problem } = createAttempt((work: Parameters<Job['run']>[0]) => {
    cancel();
    controller = new AbortController();
    setProgress({ done: 0, total: 0 });
    return work({ signal: controller.signal, onProgress: setProgress });
  });
  const cancel = (): void => controller.abort();
  onCleanup(() => {
    if (pending() && ifLeft) showToast(ifLeft());
    cancel();
  });
  return { run, cancel, pending, progress, problem };
}

/** Shows its children while the job rests, and its progress while it runs. */
export function JobControls(props: {
  job: Job;
  label: string;
  failed?: string;
  children?: JSX.Element;
}): JSX.Element {
  return (
    <>
      <ProblemNotice of={props.job.problem()} title={props.failed} />
      <Show when={props.job.pending()}>
        <ProgressBar label={props.label} {...props.job.progress()} asShare />
        <Button onClick={props.job.cancel}>{text().cancel}</Button>
      </Show>
      <div class="stack" hidden={props.job.pending() || !('children' in props)}>
        {props.children}
      </div>
    </>
  );
}
