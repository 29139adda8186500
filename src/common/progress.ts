export interface Progress {
  done: number;
  total: number;
}

export type OnProgress = (progress: Progress) => void;

/** Passes on only the steps that reach another whole percent, since each is a message between threads. */
export function inWholePercents(onProgress: OnProgress): OnProgress {
  let last: number | undefined;
  return (progress) => {
    const percent = Math.floor((100 * progress.done) / progress.total);
    if (percent !== last) onProgress(progress);
    last = percent;
  };
}
