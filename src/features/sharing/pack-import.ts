import { createRoot, createSignal } from 'solid-js';
import { packs } from '../../engine/packs/bridge';
import type { ImportMode } from '../../pack/plan';
import { undoableImport } from '../../store/packs/undo';
import { showToast } from '../../ui/toast';
import { createJob } from '../common/job';
import { localNote } from '../common/local-note';
import { text } from './import-messages';

// A tap on Import ends in one of three ways, and each is said: it is complete, it failed, or it was cut short.

/** Written within the tap, since the page may be gone before the worker has started. */
const begun = localNote<{ source: string; at: number } | null>('pack-import');

/** Outside the screen, so that an import goes on while the admin looks at something else. */
export const importJob = createRoot(() => createJob());

/** The name of the latest import's file, until its failure has been read. */
export const [importSource, setImportSource] = createSignal<string>();

/** The source of an import that a closed tab cut short. */
export const [interruptedImport, setInterruptedImport] = createSignal<string | null>(null);

export function startImport(file: File, mode: ImportMode): Promise<void> {
  begun.write({ source: file.name, at: Date.now() });
  setImportSource(file.name);
  setInterruptedImport(null);
  return importJob.run(async (options) => {
    try {
      await packs.import({ file, source: file.name, mode }, options);
      showToast(text().done);
    } catch (error) {
      // A worker that was cancelled or died could not clear up after itself.
      const wasUnderWay = await packs.tidy().catch(() => null);
      if (wasUnderWay) showToast(text().stopped);
      throw error;
    } finally {
      begun.write(null);
    }
  });
}

export function dismissInterruptedImport(): void {
  begun.write(null);
  setInterruptedImport(null);
}

/** Call at the start of the app. The notice returns at each start until it is dismissed. */
export async function findInterruptedImport(): Promise<void> {
  const note = begun.read();
  if (!note) return;
  // This waits for an import that is still running in another tab.
  await packs.tidy();
  const last = await undoableImport();
  if (begun.read()?.at !== note.at) return;
  if (last?.source === note.source && last.at >= note.at) begun.write(null);
  else setInterruptedImport(note.source);
}
