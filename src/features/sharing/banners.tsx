import { createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { GrainmatchError } from '../../common/error';
import { unsavedWork } from '../../store/library/backups';
import { definePreference } from '../../store/preferences';
import { onConnectionProblem, type ConnectionProblem } from '../../store/transaction';
import { Button, ButtonLink } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { ProgressBar } from '../../ui/progress';
import { ActionButton, ProblemNotice } from '../common/controls';
import { createLive } from '../common/create-live';
import { text as common } from '../common/messages';
import { useIsUnder, useRoute } from '../common/route';
import { mayAdminister } from '../common/session';
import { text as importText } from './import-messages';
import { text } from './messages';
import {
  dismissInterruptedImport,
  importJob,
  importSource,
  interruptedImport,
  setImportSource,
} from './pack-import';

const DAY_MS = 24 * 60 * 60_000;

/** About the teaching of five patterns. Less is worth a reminder only after a day. */
const MANY_EDITS = 25;

const remindedAt = definePreference('backup-reminded-at', 0);

export function DatabaseNotice(): JSX.Element {
  const [problem, setProblem] = createSignal<ConnectionProblem>();
  onCleanup(onConnectionProblem(setProblem));
  const action = (): JSX.Element =>
    problem() === 'storage-full' ? (
      <Button onClick={() => setProblem()}>{text().dismiss}</Button>
    ) : (
      <Button onClick={() => location.reload()}>{common().reload}</Button>
    );
  return (
    <Show when={problem()}>
      {(code) => <ProblemNotice of={new GrainmatchError(code(), code())} actions={action()} />}
    </Show>
  );
}

/** The running import of a pack, or why it failed. */
export function ImportProgress(): JSX.Element {
  return (
    <Show when={importSource()}>
      {(source) => (
        <>
          <Show when={importJob.pending()}>
            <ProgressBar label={importText().importing(source())} {...importJob.progress()} asShare>
              <Button onClick={importJob.cancel}>{common().cancel}</Button>
            </ProgressBar>
          </Show>
          <ProblemNotice
            of={importJob.problem()}
            title={importText().failed(source())}
            actions={<Button onClick={() => setImportSource()}>{text().dismiss}</Button>}
          />
        </>
      )}
    </Show>
  );
}

/** Keeps an import of a pack in sight on other screens, and after a restart that cut it short. */
export function PackImportBanner(): JSX.Element {
  const isOnItsPage = useIsUnder('/admin/packs');
  return (
    <>
      <Show when={!isOnItsPage() && mayAdminister()}>
        <ImportProgress />
      </Show>
      <Show when={interruptedImport()}>
        {(source) => (
          <Notice tone="warn" actions={<Button onClick={dismissInterruptedImport}>{text().dismiss}</Button>}>
            <p>{text().interrupted(source())}</p>
          </Notice>
        )}
      </Show>
    </>
  );
}

async function isReminderDue(): Promise<boolean> {
  const [unsaved, reminded] = await Promise.all([unsavedWork(), remindedAt.read()]);
  if (!unsaved || Math.abs(Date.now() - reminded) < DAY_MS) return false;
  return unsaved.edits >= MANY_EDITS || Math.abs(Date.now() - unsaved.since) > DAY_MS;
}

/** Only on the admin's screens: an operator can do nothing about it. */
export function BackupReminder(): JSX.Element {
  const [isForAdmins, isOnPacks] = [useIsUnder('/admin'), useIsUnder('/admin/packs')];
  const due = createLive(useRoute(), isReminderDue);
  return (
    <Show when={due() && mayAdminister() && isForAdmins() && !isOnPacks()}>
      <Notice
        tone="warn"
        actions={
          <>
            <ButtonLink href="/admin/packs">{text().backUp}</ButtonLink>
            <ActionButton variant="quiet" run={() => remindedAt.write(Date.now())}>
              {text().tomorrow}
            </ActionButton>
          </>
        }
      >
        <p>{text().reminder}</p>
      </Notice>
    </Show>
  );
}
