import Trash from 'lucide-solid/icons/trash';
import { createSignal, Show, type JSX } from 'solid-js';
import type { Account, Role } from '../../../store/accounts/account-rows';
import { createAccount, removeAccount, resetPassword, setRole } from '../../../store/accounts/accounts';
import { Dialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { Segments } from '../../../ui/segments';
import { showToast } from '../../../ui/toast';
import { ConfirmButton, Form } from '../../common/controls';
import { createAction } from '../../common/create-action';
import { NameField, PasswordField, type Typed } from './fields';
import { text } from './messages';

function RoleChoice(props: { value: Role; onValue: (role: Role) => void }): JSX.Element {
  return (
    <div class="stack-tight">
      <Segments {...props} label={text().role} options={text().roles} />
      <p class="muted small">{text().roleHelp[props.value]}</p>
    </div>
  );
}

export function AddAccountDialog(props: { onClose: () => void }): JSX.Element {
  const [role, chooseRole] = createSignal<Role>('operator');
  const submit = async ({ name, newPassword }: Typed): Promise<void> => {
    await createAccount({ name, password: newPassword }, role());
    showToast(text().accountAdded(name.trim()));
    props.onClose();
  };
  return (
    <Dialog title={text().addAccount} onClose={props.onClose}>
      <Form submit={text().addAccount} onSubmit={submit}>
        <NameField />
        <PasswordField isNew />
        <RoleChoice value={role()} onValue={chooseRole} />
      </Form>
    </Dialog>
  );
}

interface ManageProps {
  account: Account;
  isLastAdmin: boolean;
  onClose: () => void;
}

export function ManageAccountDialog(props: ManageProps): JSX.Element {
  const changeRole = createAction((role: Role) => setRole(props.account.id, role));
  const warning = (): string =>
    `${text().removeHelp} ${props.account.role === 'admin' ? text().removeAdminHelp : ''}`;
  const submit = async ({ newPassword }: Typed): Promise<void> => {
    await resetPassword(props.account.id, newPassword);
    showToast(text().passwordChanged);
    props.onClose();
  };
  return (
    <Dialog title={props.account.name} onClose={props.onClose}>
      <Show when={!props.isLastAdmin} fallback={<Notice>{text().lastAdmin}</Notice>}>
        <RoleChoice value={props.account.role} onValue={(role) => void changeRole.run(role)} />
      </Show>
      <Form submit={text().setPassword} onSubmit={submit}>
        <PasswordField label={text().newPassword} isNew />
      </Form>
      <Show when={!props.isLastAdmin}>
        <ConfirmButton
          icon={Trash}
          danger
          question={text().removeTitle(props.account.name)}
          warning={warning()}
          run={() => removeAccount(props.account.id)}
        >
          {text().remove}
        </ConfirmButton>
      </Show>
    </Dialog>
  );
}
