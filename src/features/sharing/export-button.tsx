import Download from 'lucide-solid/icons/download';
import { createSignal, Show, type JSX } from 'solid-js';
import { packs } from '../../engine/packs/bridge';
import { formatBytes } from '../../i18n/format';
import { noteBackup } from '../../store/library/backups';
import type { ExportRequest } from '../../store/packs/export';
import { Button, type ButtonProps } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { createJob, JobControls } from '../common/job';
import { describeProblem, reportProblem } from '../common/problems';
import { saveFile } from '../common/save-file';
import { text } from './messages';

interface ExportButtonProps extends Pick<ButtonProps, 'variant' | 'disabled' | 'large'> {
  label: string;
  request: () => ExportRequest;
  name: () => string;
  /** Gets the time at which the saved file was begun. */
  onSaved?: (begunAt: number) => void;
}

/** Builds a file and saves it. It stays on offer, because iOS can save only straight after a tap. */
export function ExportButton(props: ExportButtonProps): JSX.Element {
  const job = createJob(() => text().leftEarly);
  const [ready, setReady] = createSignal<{ name: string; size: string; save: () => void }>();
  const [outcome, setOutcome] = createSignal<{ saved?: boolean; failure?: unknown }>({});
  const start = (): Promise<void> =>
    job.run(async (options) => {
      setReady(undefined);
      setOutcome({});
      const [name, begunAt] = [props.name(), Date.now()];
      const { file, backupOf } = await packs.export(props.request(), options);
      const succeed = (): void => {
        setOutcome({ saved: true });
        if (backupOf !== null) noteBackup(backupOf).catch(reportProblem);
        props.onSaved?.(begunAt);
      };
      const save = (): void =>
        saveFile(file, name, succeed, (failure) => setOutcome({ ...outcome(), failure }));
      setReady({ name, size: formatBytes(file.size), save }).save();
    });
  return (
    <JobControls job={job} label={text().writing} failed={text().failed}>
      <Button
        large={props.large}
        variant={props.variant}
        icon={Download}
        disabled={props.disabled}
        onClick={() => void start()}
      >
        {props.label}
      </Button>
      <Show when={ready()} keyed>
        {({ name, size, save }) => (
          <Notice
            tone={outcome().failure ? 'bad' : outcome().saved ? 'good' : 'warn'}
            actions={<Button onClick={save}>{outcome().saved ? text().saveAgain : text().saveNow}</Button>}
          >
            {outcome().failure
              ? describeProblem(outcome().failure)
              : text()[outcome().saved ? 'ready' : 'notSaved'](name, size)}
          </Notice>
        )}
      </Show>
    </JobControls>
  );
}
