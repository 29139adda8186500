import { createSignal } from 'solid-js';
import type { Progress } from '../../common/progress';
import { definePreference } from '../../store/preferences';
import type { ImportRun } from './run';

/** Outside the screen, so that an import goes on while the admin looks at something else. */
export const [currentImport, setCurrentImport] = createSignal<ImportRun>();

/** Outlives a reload. A browser does not let the app keep the files, so they must be chosen again. */
export const unfinishedImport = definePreference<(Progress & { name: string }) | null>(
  'unfinished-import',
  null,
);
