import { A, type RouteSectionProps } from '@solidjs/router';
import Globe from 'lucide-solid/icons/globe';
import { createEffect, ErrorBoundary, For, on, Show, Suspense, type JSX } from 'solid-js';
import { WorkingButton } from '../features/people/working-button';
import { AccountChip } from '../features/settings/accounts/account-chip';
import { Gate } from '../features/settings/accounts/gate';
import { mayScan } from '../features/common/session';
import { HealthLight } from '../features/settings/device-health/health-light';
import { language, LANGUAGE_NAMES, setLanguage, type Language } from '../i18n/language';
import { Button } from '../ui/button';
import { Loading } from '../ui/progress';
import { createThemeEffect } from '../ui/theme';
import { Toasts } from '../ui/toast';
import { BANNERS, startServices } from './background';
import { Menu, SectionTabs } from './menu';
import { text } from './messages';
import { FailedPage } from './problem-pages';
import styles from './shell.module.css';

/** On every screen, as someone who cannot read the menu cannot look for it there. */
function LanguageButton(): JSX.Element {
  const other = (): Language => (language() === 'en' ? 'tr' : 'en');
  return (
    <Button
      variant="quiet"
      icon={Globe}
      class={styles.language}
      lang={other()}
      aria-label={LANGUAGE_NAMES[other()]}
      onClick={() => setLanguage(other())}
    >
      <span class={styles.short}>{other().toUpperCase()}</span>
      <span class={styles.long}>{LANGUAGE_NAMES[other()]}</span>
    </Button>
  );
}

/** The frame around every screen. */
export function Shell(props: RouteSectionProps): JSX.Element {
  let main!: HTMLElement;

  createThemeEffect();
  createEffect(() => (document.documentElement.lang = language()));
  startServices();
  // A new screen starts at its top, for eyes and for screen readers.
  createEffect(
    on(
      () => props.location.pathname,
      () => {
        main.scrollTo(0, 0);
        if (!main.contains(document.activeElement)) main.focus({ preventScroll: true });
      },
      { defer: true },
    ),
  );

  return (
    <div class={styles.shell}>
      <header class={styles.header}>
        <Button class={styles.skip} onClick={() => main.focus()}>
          {text().skip}
        </Button>
        <A href="/match" class={styles.brand}>
          <img src={new URL('icon.svg', document.baseURI).href} width="30" height="30" alt="" />
          <span class="truncate">Grainmatch</span>
        </A>
        <LanguageButton />
        <ErrorBoundary fallback={null}>
          <Show when={mayScan()}>
            <WorkingButton inHeader />
          </Show>
          <AccountChip />
          <HealthLight />
        </ErrorBoundary>
      </header>
      <Menu />
      <main ref={main} class={styles.main} tabindex="-1">
        <div class={`stack-tight ${styles.banners}`}>
          <For each={BANNERS}>
            {(Banner) => (
              <ErrorBoundary fallback={null}>
                <Banner />
              </ErrorBoundary>
            )}
          </For>
        </div>
        <SectionTabs />
        <ErrorBoundary fallback={(error) => <FailedPage error={error} />}>
          <Suspense fallback={<Loading />}>
            <Gate>{props.children}</Gate>
          </Suspense>
        </ErrorBoundary>
      </main>
      <Toasts />
    </div>
  );
}
