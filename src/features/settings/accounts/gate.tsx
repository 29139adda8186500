import { Navigate } from '@solidjs/router';
import Lock from 'lucide-solid/icons/lock';
import { createSignal, Match, Show, Switch, type JSX, type ParentProps } from 'solid-js';
import { upgradeBegun } from '../../../store/upgrades';
import { ButtonLink } from '../../../ui/button';
import { EmptyState } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { Loading } from '../../../ui/progress';
import { useIsUnder } from '../../common/route';
import { useSignInAddress } from './addresses';
import { text } from './messages';
import { isAccessKnown, mayAdminister, mayScan, user } from '../../common/session';

const OPEN_ROUTES = ['/login', '/health', '/install', '/more'];

const [isUpgrading, setUpgrading] = createSignal(false);
void upgradeBegun.then(() => setUpgrading(true));

function ForbiddenPage(): JSX.Element {
  const signInAddress = useSignInAddress();
  return (
    <Page title={text().forbidden}>
      <EmptyState
        icon={Lock}
        title={text().forbiddenTitle}
        way={['/match', text().toScan]}
        actions={<ButtonLink href={signInAddress()}>{text().signInAsAdmin}</ButtonLink>}
      >
        {text().forbiddenHelp(user()?.name ?? '')}
      </EmptyState>
    </Page>
  );
}

/** Keeps people from screens that would only refuse them. The store guards the operations. */
export function Gate(props: ParentProps): JSX.Element {
  const openRoutes = OPEN_ROUTES.map(useIsUnder);
  const isForAdmins = useIsUnder('/admin');
  const signInAddress = useSignInAddress();
  const isAllowed = (): boolean =>
    openRoutes.some((isHere) => isHere()) || (isForAdmins() ? mayAdminister() : mayScan());
  const refusal = (): JSX.Element => (
    <Switch fallback={<Navigate href={signInAddress()} />}>
      <Match when={!isAccessKnown()}>
        <Loading label={isUpgrading() ? text().upgrading : undefined} />
      </Match>
      <Match when={user()?.role === 'operator'}>
        <ForbiddenPage />
      </Match>
    </Switch>
  );
  return (
    <Show when={isAllowed()} fallback={refusal()}>
      {props.children}
    </Show>
  );
}
