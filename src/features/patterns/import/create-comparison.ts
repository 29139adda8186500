import { createEffect, createMemo, createSignal, on } from 'solid-js';
import type { Progress } from '../../../common/progress';
import type { Collection } from '../../../pack/import/collection';
import { placePhotos, type KnownPattern, type PlacedPattern } from '../../../pack/import/known-photos';
import type { PlannedPattern } from '../../../pack/import/photo-tree';
import { untilDisposed } from '../../../ui/lifetime';
import { reportProblem } from '../../common/problems';
import { readHashes } from './hashes';

export interface Comparison {
  /** Undefined once every file has been read. */
  progress: () => Progress | undefined;
  /** By the code in the files. Until the files are read, only the codes are compared. */
  placed: () => Map<string, PlacedPattern>;
}

/** Compares the chosen files with the library and with each other, while the preview is on the screen. */
export function createComparison(
  collection: () => Collection,
  patterns: () => PlannedPattern[],
  library: () => KnownPattern[] | undefined,
): Comparison {
  const [hashes, setHashes] = createSignal(new Map<string, string>());
  const [progress, setProgress] = createSignal<Progress>();
  createEffect(
    on([collection, patterns], ([files, planned]) => {
      const paths = planned.flatMap(({ photos }) => photos);
      const onCount = (done: number): void => void setProgress({ done, total: paths.length });
      readHashes(files, paths, { signal: untilDisposed(), onCount }).then((read) => {
        setHashes(read);
        setProgress();
      }, reportProblem);
    }),
  );
  const placed = createMemo(
    () => new Map(placePhotos(patterns(), hashes(), library()).map((pattern) => [pattern.code, pattern])),
  );
  return { progress, placed };
}
