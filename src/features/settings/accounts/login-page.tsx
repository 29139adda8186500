import { useNavigate, useSearchParams } from '@solidjs/router';
import { createSignal, Match, Show, Switch, type JSX } from 'solid-js';
import { signOut } from '../../../store/accounts/sign-in';
import { Button, ButtonLink } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { Card, Page } from '../../../ui/page';
import { Loading } from '../../../ui/progress';
import { ActionButton } from '../../common/controls';
import styles from './accounts.module.css';
import { routeAfterSignIn } from './addresses';
import { RecoveryCode } from './fields';
import { text } from './messages';
import { OwnAccount } from './own-account';
import { hasAdmin, isAccessKnown, mayAdminister, mayScan, refreshAccess, user } from '../../common/session';
import { RecoveryForm, SetUpForm, SignInForm } from './sign-in-forms';

function Door(props: {
  title: string;
  lead?: string;
  children: JSX.Element;
  below?: JSX.Element;
}): JSX.Element {
  return (
    <div class={styles.door}>
      <Page title={props.title} lead={props.lead}>
        <Card>{props.children}</Card>
        <div class="stack-tight">{props.below}</div>
      </Page>
    </div>
  );
}

export default function LoginPage(): JSX.Element {
  const [query] = useSearchParams();
  const navigate = useNavigate();
  const [recovering, setRecovering] = createSignal(false);
  const [recoveryCode, setRecoveryCode] = createSignal<string>();
  // An operator who was sent here for an admin's screen needs the form, not their own account.
  const needsForm = (): boolean => Boolean(user()?.lapsed || (query.next && !mayAdminister()));
  const goOn = (): void => navigate(routeAfterSignIn(query.next), { replace: true });
  const showCode = async (code: string): Promise<void> => {
    setRecoveryCode(code);
    await refreshAccess();
    setRecovering(false);
  };
  const otherWays = (): JSX.Element => (
    <>
      <Show when={mayScan() && !user()}>
        <ButtonLink href="/match">{text().scanWithout}</ButtonLink>
      </Show>
      <Button variant="quiet" onClick={() => setRecovering(true)}>
        {text().forgot}
      </Button>
    </>
  );
  const afterSignIn = (): Promise<void> => {
    // A code that was left on the screen until the lock is not shown to the next person.
    setRecoveryCode();
    return refreshAccess().then(goOn);
  };

  return (
    <Switch>
      <Match when={!isAccessKnown()}>
        <Loading />
      </Match>
      <Match when={mayAdminister() && recoveryCode()}>
        {(code) => (
          <Door title={text().keepCode}>
            <RecoveryCode code={code()} onKept={goOn} />
          </Door>
        )}
      </Match>
      <Match when={!hasAdmin()}>
        <Door title={text().setUp} lead={text().setUpLead}>
          <SetUpForm onCode={showCode} />
        </Door>
      </Match>
      <Match when={recovering()}>
        <Door
          title={text().recover}
          lead={text().recoverLead}
          below={
            <Button variant="quiet" onClick={() => setRecovering(false)}>
              {text().backToSignIn}
            </Button>
          }
        >
          <RecoveryForm onCode={showCode} />
        </Door>
      </Match>
      <Match when={!needsForm() && user()}>
        {(known) => (
          <Door title={text().yourAccount}>
            <OwnAccount user={known()} />
          </Door>
        )}
      </Match>
      <Match when>
        <Door title={text().signIn} below={otherWays()}>
          <Show when={user()?.lapsed}>
            <Notice actions={<ActionButton run={signOut}>{text().signOut}</ActionButton>}>
              {text().lapsed}
            </Notice>
          </Show>
          <SignInForm onDone={afterSignIn} />
        </Door>
      </Match>
    </Switch>
  );
}
