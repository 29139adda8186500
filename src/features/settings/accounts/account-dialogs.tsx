import Trash from 'lucide-solid/icons/trash';
import { createSignal, Show, type JSX } from 'solid-js';
import { ROLES, type Account, type Role } from '../../../store/accounts/account-rows';
import { createAccount, removeAccount, resetPassword, setRole } from '../../../store/accounts/accounts';
import { Button } from '../../../ui/button';
import { ConfirmDialog, Dialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { Segments } from '../../../ui/segments';
import { showToast } from '../../../ui/toast';
import { Form } from '../../common/controls';
import { createAction } from '../../common/create-action';
import { NameField, PasswordField } from './fields';
import { text } from './messages';

function RoleChoice(props: { value: Role; onValue: (role: Role) => void }): JSX.Element {
  return (
    <div class="stack-tight">
      <Segments
        {...props}
        label={text().role}
        options={ROLES.map((value) => ({ value, label: text().roles[value] }))}
      />
      <p class="muted small">{text().roleHelp[props.value]}</p>
    </div>
  );
}

export function AddAccountDialog(props: { onClose: () => void }): JSX.Element {
  const [name, setName] = createSignal('');
  const [password, setPassword] = createSignal('');
  const [role, chooseRole] = createSignal<Role>('operator');
  const submit = async (): Promise<void> => {
    await createAccount({ name: name(), password: password() }, role());
    showToast(text().accountAdded(name().trim()));
    props.onClose();
  };
  return (
    <Dialog title={text().addAccount} onClose={props.onClose}>
      <Form submit={text().addAccount} onSubmit={submit}>
        <NameField value={name()} onValue={setName} />
        <PasswordField label={text().password} isNew value={password()} onValue={setPassword} />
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
  const [password, setPassword] = createSignal('');
  const [removing, setRemoving] = createSignal(false);
  const changeRole = createAction((role: Role) => setRole(props.account.id, role));
  const remove = createAction(() => removeAccount(props.account.id));
  const submit = async (): Promise<void> => {
    await resetPassword(props.account.id, password());
    showToast(text().passwordChanged);
    props.onClose();
  };
  return (
    <Dialog title={props.account.name} onClose={props.onClose}>
      <Show when={!props.isLastAdmin} fallback={<Notice>{text().lastAdmin}</Notice>}>
        <RoleChoice value={props.account.role} onValue={(role) => void changeRole.run(role)} />
      </Show>
      <Form submit={text().setPassword} onSubmit={submit}>
        <PasswordField label={text().newPassword} isNew value={password()} onValue={setPassword} />
      </Form>
      <Show when={!props.isLastAdmin}>
        <Button icon={Trash} onClick={() => setRemoving(true)}>
          {text().remove}
        </Button>
      </Show>
      <Show when={removing()}>
        <ConfirmDialog
          title={text().removeTitle(props.account.name)}
          confirm={text().remove}
          danger
          busy={remove.pending()}
          onConfirm={() => void remove.run()}
          onClose={() => setRemoving(false)}
        >
          <p>
            {text().removeHelp} {props.account.role === 'admin' && text().removeAdminHelp}
          </p>
        </ConfirmDialog>
      </Show>
    </Dialog>
  );
}
