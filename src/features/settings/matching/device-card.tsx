import { createSignal, Show, type JSX } from 'solid-js';
import { cleanCode } from '../../../pack/code';
import { deviceName } from '../../../store/device';
import { MOST_ALARM_PHOTOS, MOST_SCANS, retentionDays } from '../../../store/records/log-limits';
import { countExpired, enforceRetention } from '../../../store/records/retention';
import { Button } from '../../../ui/button';
import { ConfirmDialog } from '../../../ui/dialog';
import { SelectField, TextField } from '../../../ui/fields';
import { Card } from '../../../ui/page';
import { showToast } from '../../../ui/toast';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text as common } from '../../common/messages';
import { text } from './messages';

const LONGEST_NAME = 40;
const RETENTIONS = [7, 30, 90, 180, 365];

function DeviceNameForm(): JSX.Element {
  const saved = createLive(() => deviceName.read());
  const [typed, setTyped] = createSignal<string>();
  const name = (): string => cleanCode(typed() ?? '');
  const save = createAction(async () => {
    await deviceName.write(name());
    showToast(text().saved);
  });
  const submit = (event: Event): void => {
    event.preventDefault();
    if (name()) void save.run();
  };
  return (
    <form class="stack-tight" onSubmit={submit}>
      <TextField
        label={text().deviceName}
        hint={text().deviceNameHint}
        maxlength={LONGEST_NAME}
        value={typed() ?? saved() ?? ''}
        onValue={setTyped}
      />
      <Show when={name() && name() !== saved()}>
        <Button type="submit" variant="primary">
          {common().save}
        </Button>
      </Show>
    </form>
  );
}

function RetentionField(): JSX.Element {
  const saved = createLive(() => retentionDays.read());
  const [proposal, setProposal] = createSignal<{ days: number; expired: number }>();
  const save = createAction(async (days: number) => {
    await retentionDays.write(days);
    await enforceRetention();
    setProposal();
    showToast(text().saved);
  });
  const choose = createAction(async (days: number) => {
    const expired = await countExpired(days);
    if (expired > 0) setProposal({ days, expired });
    else await save.run(days);
  });
  return (
    <>
      <SelectField
        label={text().retention}
        hint={text().retentionHint(MOST_SCANS, MOST_ALARM_PHOTOS)}
        options={RETENTIONS.map((value) => ({ value, label: common().days(value) }))}
        value={proposal()?.days ?? saved() ?? 0}
        onValue={(days) => void choose.run(days)}
      />
      <Show when={proposal()} keyed>
        {({ days, expired }) => (
          <ConfirmDialog
            title={text().shorten}
            confirm={text().deleteScans}
            danger
            busy={save.pending()}
            onConfirm={() => void save.run(days)}
            onClose={() => setProposal()}
          >
            <p>{text().shortenHelp(expired)}</p>
          </ConfirmDialog>
        )}
      </Show>
    </>
  );
}

export function DeviceCard(): JSX.Element {
  return (
    <Card title={text().device}>
      <DeviceNameForm />
      <RetentionField />
    </Card>
  );
}
