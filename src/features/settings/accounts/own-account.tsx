import KeyRound from 'lucide-solid/icons/key-round';
import LogOut from 'lucide-solid/icons/log-out';
import type { JSX } from 'solid-js';
import type { User } from '../../../store/accounts/access';
import { changeOwnPassword } from '../../../store/accounts/accounts';
import { signOut } from '../../../store/accounts/sign-in';
import { Dialog, DialogButton } from '../../../ui/dialog';
import { showToast } from '../../../ui/toast';
import { ActionButton, Form } from '../../common/controls';
import { Avatar } from './account-chip';
import styles from './accounts.module.css';
import { PasswordField, type Typed } from './fields';
import { text } from './messages';

function ChangePasswordDialog(props: { onClose: () => void }): JSX.Element {
  const submit = async ({ password, newPassword }: Typed): Promise<void> => {
    await changeOwnPassword(password, newPassword);
    showToast(text().passwordChanged);
    props.onClose();
  };
  return (
    <Dialog title={text().changePassword} onClose={props.onClose}>
      <Form submit={text().setPassword} onSubmit={submit}>
        <PasswordField label={text().currentPassword} />
        <PasswordField label={text().newPassword} isNew />
      </Form>
    </Dialog>
  );
}

export function OwnAccount(props: { user: User }): JSX.Element {
  return (
    <>
      <div class={styles.person}>
        <Avatar name={props.user.name} />
        <div class="grow">
          <h2>{props.user.name}</h2>
          <p class="muted">{text().roles[props.user.role]}</p>
        </div>
      </div>
      <ActionButton variant="primary" icon={LogOut} run={signOut}>
        {text().signOut}
      </ActionButton>
      <DialogButton icon={KeyRound} opens={(close) => <ChangePasswordDialog onClose={close} />}>
        {text().changePassword}
      </DialogButton>
    </>
  );
}
