import { createSignal } from 'solid-js';
import type { Progress } from '../../../common/progress';
import { localNote } from '../../common/local-note';

type Unfinished = (Progress & { name: string }) | null;

/** Not in the database: it must be kept even if the app is closed at once after the tap, or the disk is full. */
const note = localNote<Unfinished>('unfinished-import');
const [unfinished, setUnfinished] = createSignal(note.read() ?? null);

/** Outlives a reload. A browser does not let the app keep the files, so they must be chosen again. */
export const unfinishedImport = unfinished;

export function noteUnfinished(value: Unfinished): void {
  note.write(value);
  setUnfinished(value);
}
