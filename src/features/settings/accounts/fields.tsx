import Eye from 'lucide-solid/icons/eye';
import EyeOff from 'lucide-solid/icons/eye-off';
import { createSignal, type JSX } from 'solid-js';
import { LONGEST_NAME } from '../../../store/accounts/accounts';
import { SHORTEST_PASSWORD } from '../../../store/accounts/passwords';
import { Button, IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import styles from './accounts.module.css';
import { text } from './messages';

/** What these fields give a `Form`. */
export type Typed = Record<'name' | 'password' | 'newPassword' | 'code', string>;

export function NameField(): JSX.Element {
  return (
    <TextField
      name="name"
      label={text().name}
      autocomplete="username"
      spellcheck={false}
      maxlength={LONGEST_NAME}
    />
  );
}

/** A password can be shown, which serves a touch keyboard better than typing it twice. */
export function PasswordField(props: { label?: string; isNew?: boolean }): JSX.Element {
  const [shown, setShown] = createSignal(false);
  return (
    <div class={styles.password}>
      <TextField
        name={props.isNew ? 'newPassword' : 'password'}
        label={props.label ?? text().password}
        hint={props.isNew ? text().passwordHint(SHORTEST_PASSWORD) : undefined}
        type={shown() ? 'text' : 'password'}
        autocomplete={props.isNew ? 'new-password' : 'current-password'}
        autocapitalize="none"
        spellcheck={false}
      />
      <IconButton
        icon={shown() ? EyeOff : Eye}
        label={text().showPassword}
        aria-pressed={shown()}
        onClick={() => setShown(!shown())}
      />
    </div>
  );
}

export function RecoveryCode(props: { code: string; onKept: () => void }): JSX.Element {
  return (
    <>
      <p>{text().keepCodeHelp}</p>
      <output class={styles.code} aria-label={text().recoveryCode} translate="no">
        {props.code}
      </output>
      <Button variant="primary" onClick={() => props.onKept()}>
        {text().codeKept}
      </Button>
    </>
  );
}
