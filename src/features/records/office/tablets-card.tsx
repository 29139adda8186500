import FolderOpen from 'lucide-solid/icons/folder-open';
import Send from 'lucide-solid/icons/send';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { isAbort } from '../../../common/error';
import { packs } from '../../../engine/packs/bridge';
import { canKeepFolder } from '../../../engine/packs/folder-files';
import type { JobOptions } from '../../../engine/types';
import { readFolder } from '../../../store/packs/folder';
import { sum } from '../../../store/records/statistics';
import { ButtonLink } from '../../../ui/button';
import { FileButton } from '../../../ui/file-button';
import { Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { ProblemNotice } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { createJob, JobControls } from '../../common/job';
import { describeProblem } from '../../common/problems';
import { text as folderText } from '../../sharing/folder/messages';
import { refusals } from '../../sharing/folder/rounds';
import { text as sharingText } from '../../sharing/messages';
import { text } from './messages';

interface Taken {
  name: string;
  scans: number;
  corrections: number;
  /** Why the file was left out. */
  refusal?: () => string;
}

/** Records only add to the log and the queue, so they need no preview. A file with a library does. */
async function take(file: File, { signal }: JobOptions): Promise<Taken> {
  const nothing = { name: file.name, scans: 0, corrections: 0 };
  try {
    const { scope, patterns, newScans, newCorrections, newOrders } = await packs.preview(file, { signal });
    if (scope !== 'activity' || patterns > 0) return { ...nothing, refusal: () => text().notRecords };
    if (newScans + newCorrections + newOrders > 0)
      await packs.import({ file, source: file.name, mode: 'merge' }, { signal });
    return { ...nothing, scans: newScans, corrections: newCorrections };
  } catch (error) {
    // A worker that was cancelled or died could not clear up after itself.
    await packs.tidy().catch(() => null);
    if (isAbort(error)) throw error;
    return { ...nothing, refusal: () => describeProblem(error) };
  }
}

/** How records come and go: through the office folder, or by hand. A bad file is named, and holds up no other. */
export function TabletsCard(): JSX.Element {
  const folder = createLive(readFolder);
  const lead = (kept = folder()): string | undefined =>
    kept ? folderText().kept[kept.role](kept.handle.name) : undefined;
  const job = createJob(() => sharingText().leftEarly);
  const [taken, setTaken] = createSignal<Taken[]>([]);
  const read = (): Taken[] => taken().filter(({ refusal }) => !refusal);
  const total = (what: 'scans' | 'corrections'): number => sum(read().map((file) => file[what]));
  const takeAll = (files: File[]): Promise<void> =>
    job.run(async (options) => {
      setTaken([]);
      for (const [done, file] of files.entries()) {
        options.onProgress?.({ done, total: files.length });
        const result = await take(file, options);
        setTaken((earlier) => [...earlier, result]);
      }
    });
  return (
    <Card title={text().tablets} lead={lead()}>
      <For each={[...refusals().keys()]}>
        {(path) => (
          <ProblemNotice of={refusals().get(path)?.error} tone="warn" title={text().notInYet(path)} />
        )}
      </For>
      <JobControls job={job} label={text().bringingIn} failed={text().notBroughtIn}>
        <div class="row">
          <FileButton icon={FolderOpen} multiple onFiles={(files) => void takeAll(files)}>
            {text().bringIn}
          </FileButton>
          <ButtonLink href="/send" icon={Send}>
            {sharingText().send}
          </ButtonLink>
          <Show when={canKeepFolder() && folder() === null}>
            <ButtonLink href="/admin/packs" variant="quiet">
              {text().setUp}
            </ButtonLink>
          </Show>
        </div>
        <Show when={read().length > 0}>
          <Notice tone="good">{text().broughtIn(read().length, total('corrections'), total('scans'))}</Notice>
        </Show>
        <For each={taken().filter(({ refusal }) => refusal)}>
          {({ name, refusal }) => (
            <Notice tone="bad" title={name}>
              <p>{refusal!()}</p>
            </Notice>
          )}
        </For>
      </JobControls>
    </Card>
  );
}
