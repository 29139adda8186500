import { createSignal, type JSX } from 'solid-js';
import { setUpFirstAdmin } from '../../../store/accounts/accounts';
import { listAdmins, recover } from '../../../store/accounts/recovery';
import { signIn } from '../../../store/accounts/sign-in';
import { SelectField, TextField, Toggle } from '../../../ui/fields';
import { Form } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { NameField, PasswordField } from './fields';
import { text } from './messages';

export function SignInForm(props: { onDone: () => Promise<void> }): JSX.Element {
  const [name, setName] = createSignal('');
  const [password, setPassword] = createSignal('');
  return (
    <Form submit={text().signIn} onSubmit={() => signIn(name(), password()).then(props.onDone)}>
      <NameField value={name()} onValue={setName} />
      <PasswordField label={text().password} value={password()} onValue={setPassword} />
    </Form>
  );
}

interface CodeIssuer {
  onCode: (recoveryCode: string) => Promise<void>;
}

export function SetUpForm(props: CodeIssuer): JSX.Element {
  const [name, setName] = createSignal('');
  const [password, setPassword] = createSignal('');
  // On at first, so that setting up an admin does not stop the floor.
  const [openScanning, setOpenScanning] = createSignal(true);
  const submit = (): Promise<void> =>
    setUpFirstAdmin({ name: name(), password: password() }, openScanning()).then(props.onCode);
  return (
    <Form submit={text().createAdmin} onSubmit={submit}>
      <NameField value={name()} onValue={setName} />
      <PasswordField label={text().password} isNew value={password()} onValue={setPassword} />
      <Toggle
        label={text().openScanning}
        hint={text().openScanningHint}
        value={openScanning()}
        onValue={setOpenScanning}
      />
    </Form>
  );
}

export function RecoveryForm(props: CodeIssuer): JSX.Element {
  const admins = createLive(listAdmins);
  const [code, setCode] = createSignal('');
  const [chosen, setChosen] = createSignal<string>();
  const [password, setPassword] = createSignal('');
  const adminId = (): string => chosen() ?? admins()?.[0]?.id ?? '';
  return (
    <Form
      submit={text().setPassword}
      onSubmit={() => recover(code(), adminId(), password()).then(props.onCode)}
    >
      <TextField
        label={text().recoveryCode}
        autocomplete="off"
        autocapitalize="characters"
        spellcheck={false}
        value={code()}
        onValue={setCode}
      />
      <SelectField
        label={text().roles.admin}
        options={(admins() ?? []).map(({ id, name }) => ({ value: id, label: name }))}
        value={adminId()}
        onValue={setChosen}
      />
      <PasswordField label={text().newPassword} isNew value={password()} onValue={setPassword} />
    </Form>
  );
}
