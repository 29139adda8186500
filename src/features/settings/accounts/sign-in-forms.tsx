import { createSignal, type JSX } from 'solid-js';
import { setUpFirstAdmin } from '../../../store/accounts/accounts';
import { listAdmins, recover } from '../../../store/accounts/recovery';
import { signIn } from '../../../store/accounts/sign-in';
import { SelectField, TextField, Toggle } from '../../../ui/fields';
import { Form } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { NameField, PasswordField, type Typed } from './fields';
import { text } from './messages';

export function SignInForm(props: { onDone: () => Promise<void> }): JSX.Element {
  const submit = ({ name, password }: Typed): Promise<void> => signIn(name, password).then(props.onDone);
  return (
    <Form submit={text().signIn} onSubmit={submit}>
      <NameField />
      <PasswordField />
    </Form>
  );
}

interface CodeIssuer {
  onCode: (recoveryCode: string) => Promise<void>;
}

export function SetUpForm(props: CodeIssuer): JSX.Element {
  // On at first, so that setting up an admin does not stop the floor.
  const [open, setOpen] = createSignal(true);
  const submit = ({ name, newPassword }: Typed): Promise<void> =>
    setUpFirstAdmin({ name, password: newPassword }, open()).then(props.onCode);
  return (
    <Form submit={text().createAdmin} onSubmit={submit}>
      <NameField />
      <PasswordField isNew />
      <Toggle label={text().openScanning} hint={text().openScanningHint} value={open()} onValue={setOpen} />
    </Form>
  );
}

export function RecoveryForm(props: CodeIssuer): JSX.Element {
  const admins = createLive(listAdmins);
  const [chosen, setChosen] = createSignal<string>();
  const adminId = (): string => chosen() ?? admins()?.[0]?.id ?? '';
  const submit = ({ code, newPassword }: Typed): Promise<void> =>
    recover(code, adminId(), newPassword).then(props.onCode);
  return (
    <Form submit={text().setPassword} onSubmit={submit}>
      <TextField
        name="code"
        label={text().recoveryCode}
        autocomplete="off"
        autocapitalize="characters"
        spellcheck={false}
      />
      <SelectField
        label={text().roles.admin}
        options={(admins() ?? []).map(({ id, name }) => ({ value: id, label: name }))}
        value={adminId()}
        onValue={setChosen}
      />
      <PasswordField label={text().newPassword} isNew />
    </Form>
  );
}
