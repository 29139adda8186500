import { A } from '@solidjs/router';
import LogIn from 'lucide-solid/icons/log-in';
import { Show, type JSX } from 'solid-js';
import { locale } from '../../../i18n/language';
import styles from './accounts.module.css';
import { text } from './messages';
import { hasAdmin, user } from '../../common/session';

export function Avatar(props: { name: string }): JSX.Element {
  return (
    <span class={styles.avatar} aria-hidden="true">
      {Array.from(props.name)[0]?.toLocaleUpperCase(locale())}
    </span>
  );
}

/** In the header: who is signed in, or the way to sign in. */
export function AccountChip(): JSX.Element {
  const name = (): string | undefined => user()?.name;
  return (
    <Show when={hasAdmin()}>
      <A href="/login" class={styles.chip} aria-label={name() ? text().signedInAs(name()!) : text().signIn}>
        <Show when={name()} fallback={<LogIn size={22} aria-hidden="true" />}>
          {(known) => <Avatar name={known()} />}
        </Show>
        <span class={`truncate ${styles.chipName}`}>{name() ?? text().signIn}</span>
      </A>
    </Show>
  );
}
