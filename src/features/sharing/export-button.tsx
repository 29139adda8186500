import Download from 'lucide-solid/icons/download';
import { createSignal, Show, type JSX } from 'solid-js';
import { packs } from '../../engine/packs/bridge';
import { formatBytes } from '../../i18n/format';
import { noteBackup } from '../../store/library/backups';
import type { ExportedFile, ExportRequest } from '../../store/packs/export';
import { Button, type ButtonProps } from '../../ui/button';
import { Notice } from '../../ui/notice';
import type { Tone } from '../../ui/types';
import { createJob, JobControls } from '../common/job';
import { describeProblem, reportProblem } from '../common/problems';
import { saveFile } from '../common/save-file';
import { text } from './messages';

interface ExportButtonProps extends Pick<ButtonProps, 'variant' | 'disabled'> {
  label: string;
  request: () => ExportRequest;
  name: () => string;
  /** Gets the time at which the saved file was begun. */
  onSaved?: (begunAt: number) => void;
}

type Named = ExportedFile & { name: string; onSaved: () => void };

/** Builds a file and saves it. It stays on offer, because iOS can save only straight after a tap. */
export function ExportButton(props: ExportButtonProps): JSX.Element {
  const job = createJob(() => text().leftEarly);
  const [ready, setReady] = createSignal<Named>();
  const [saved, setSaved] = createSignal(false);
  const [failure, setFailure] = createSignal<unknown>();
  const save = ({ file, name, backupOf, onSaved }: Named): void => {
    const succeed = (): void => {
      setSaved(true);
      if (backupOf !== null) noteBackup(backupOf).catch(reportProblem);
      onSaved();
    };
    setFailure(undefined);
    saveFile(file, name, succeed, (error) => setFailure(() => error));
  };
  const tone = (): Tone => (failure() ? 'bad' : saved() ? 'good' : 'warn');
  const wording = ({ name, file }: Named): string => {
    if (failure()) return describeProblem(failure());
    return saved()
      ? text().ready(name, formatBytes(file.size))
      : text().notSaved(name, formatBytes(file.size));
  };
  const start = (): Promise<void> =>
    job.run(async (options) => {
      setReady(undefined);
      setSaved(false);
      const [name, begunAt] = [props.name(), Date.now()];
      const onSaved = (): void => props.onSaved?.(begunAt);
      save(setReady({ ...(await packs.export(props.request(), options)), name, onSaved }));
    });
  return (
    <JobControls job={job} label={text().writing} failed={text().failed}>
      <Button variant={props.variant} icon={Download} disabled={props.disabled} onClick={() => void start()}>
        {props.label}
      </Button>
      <Show when={ready()}>
        {(made) => (
          <Notice
            tone={tone()}
            actions={
              <Button onClick={() => save(made())}>{saved() ? text().saveAgain : text().saveNow}</Button>
            }
          >
            <p>{wording(made())}</p>
          </Notice>
        )}
      </Show>
    </JobControls>
  );
}
