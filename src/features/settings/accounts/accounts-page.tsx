import LockOpen from 'lucide-solid/icons/lock-open';
import Pencil from 'lucide-solid/icons/pencil';
import UserPlus from 'lucide-solid/icons/user-plus';
import { createSignal, Index, Show, type JSX } from 'solid-js';
import { lockSettings } from '../../../store/accounts/access';
import type { Account } from '../../../store/accounts/account-rows';
import { listAccounts } from '../../../store/accounts/accounts';
import { renewRecoveryCode } from '../../../store/accounts/recovery';
import { changeLockSettings } from '../../../store/accounts/sign-in';
import { IconButton } from '../../../ui/button';
import { Dialog, DialogButton } from '../../../ui/dialog';
import { SelectField, Toggle } from '../../../ui/fields';
import { Badge, EmptyState } from '../../../ui/notice';
import { Card, Page } from '../../../ui/page';
import { ConfirmButton } from '../../common/controls';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { Avatar } from './account-chip';
import { AddAccountDialog, ManageAccountDialog } from './account-dialogs';
import styles from './accounts.module.css';
import { useSignInAddress } from './addresses';
import { RecoveryCode } from './fields';
import { text } from './messages';
import { hasAdmin, user } from '../../common/session';

const IDLE_MINUTES = [5, 15, 30, 60, 240];

function LockCard(): JSX.Element {
  const settings = createLive(() => lockSettings.read());
  const change = createAction(changeLockSettings);
  return (
    <Show when={settings()}>
      {(lock) => (
        <Card title={text().lock}>
          <Toggle
            label={text().openScanning}
            hint={text().openScanningHint}
            value={lock().openScanning}
            onValue={(openScanning) => void change.run({ openScanning })}
          />
          <SelectField
            label={text().idleLock}
            hint={text().idleHint}
            options={IDLE_MINUTES.map((value) => ({ value, label: text().minutes(value) }))}
            value={lock().idleMinutes}
            onValue={(idleMinutes) => void change.run({ idleMinutes })}
          />
        </Card>
      )}
    </Show>
  );
}

function RecoveryCard(): JSX.Element {
  const [code, setCode] = createSignal<string>();
  return (
    <Card title={text().recoveryCode} lead={text().renewHelp}>
      <ConfirmButton
        question={text().recoveryCode}
        warning={text().renewWarning}
        run={() => renewRecoveryCode().then(setCode)}
      >
        {text().renew}
      </ConfirmButton>
      <Show when={code()}>
        {(shown) => (
          <Dialog title={text().keepCode} onClose={() => setCode()}>
            <RecoveryCode code={shown()} onKept={() => setCode()} />
          </Dialog>
        )}
      </Show>
    </Card>
  );
}

function AccountList(): JSX.Element {
  const accounts = createLive(listAccounts);
  const [managedId, setManagedId] = createSignal<string>();
  const isLastAdmin = ({ id }: Account): boolean =>
    !accounts()?.some((other) => other.role === 'admin' && other.id !== id);
  return (
    <Card>
      <ul class="plain-list" aria-label={text().accounts}>
        <Index each={accounts()}>
          {(account) => (
            <li class={styles.person}>
              <Avatar name={account().name} />
              <div class="grow">
                <strong>{account().name}</strong>
                <p class="muted small">{text().roles[account().role]}</p>
              </div>
              <Show when={account().id === user()?.id}>
                <Badge>{text().you}</Badge>
              </Show>
              <IconButton
                icon={Pencil}
                label={text().manage(account().name)}
                onClick={() => setManagedId(account().id)}
              />
            </li>
          )}
        </Index>
      </ul>
      <DialogButton variant="primary" icon={UserPlus} opens={(close) => <AddAccountDialog onClose={close} />}>
        {text().addAccount}
      </DialogButton>
      <Show when={accounts()?.find(({ id }) => id === managedId())}>
        {(account) => (
          <ManageAccountDialog
            account={account()}
            isLastAdmin={isLastAdmin(account())}
            onClose={() => setManagedId()}
          />
        )}
      </Show>
    </Card>
  );
}

export default function AccountsPage(): JSX.Element {
  const signInAddress = useSignInAddress();
  const noAdminYet = (): JSX.Element => (
    <EmptyState icon={LockOpen} title={text().noAdmin} way={[signInAddress(), text().setUp]}>
      {text().setUpLead}
    </EmptyState>
  );
  return (
    <Page title={text().accounts} lead={text().accountsLead} back="/more" narrow>
      <Show when={hasAdmin()} fallback={noAdminYet()}>
        <AccountList />
        <LockCard />
        <RecoveryCard />
      </Show>
    </Page>
  );
}
