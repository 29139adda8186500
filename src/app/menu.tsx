import { A } from '@solidjs/router';
import { createMemo, ErrorBoundary, For, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { createLive } from '../features/common/create-live';
import { useRoute } from '../features/common/route';
import { formatNumber } from '../i18n/format';
import { SegmentLinks } from '../ui/segments';
import styles from './menu.module.css';
import { text } from './messages';
import { sectionOf, SECTIONS, visibleScreens, type Screen } from './sections';

function Waiting(props: { screens: Screen[] }): JSX.Element {
  const count = createLive(
    () => props.screens,
    async (screens) => {
      const counts = await Promise.all(screens.flatMap(({ countWaiting }) => countWaiting?.() ?? []));
      return counts.reduce((sum, waiting) => sum + waiting, 0);
    },
  );
  // The store announces a failing database by itself, and the menu must stay.
  return (
    <ErrorBoundary fallback={null}>
      <Show when={count()}>{(waiting) => <span class={styles.count}>{formatNumber(waiting())}</span>}</Show>
    </ErrorBoundary>
  );
}

/** A bar under the thumb on a phone, a column beside the screen on a tablet. */
export function Menu(): JSX.Element {
  const route = useRoute();
  return (
    <nav class={styles.menu} aria-label={text().menu}>
      <For each={SECTIONS.filter((section) => visibleScreens(section).length > 0)}>
        {(section) => (
          <A
            href={visibleScreens(section)[0]?.href ?? '/'}
            end
            class={styles.link}
            data-current={sectionOf(route()) === section || undefined}
          >
            <span class={styles.icon}>
              <Dynamic component={section.icon} size={22} aria-hidden="true" />
            </span>
            <span class="grow truncate">{text().sections[section.name]}</span>
            <Waiting screens={visibleScreens(section)} />
          </A>
        )}
      </For>
    </nav>
  );
}

/** Above each screen that shares its entry of the menu with others. */
export function SectionTabs(): JSX.Element {
  const route = useRoute();
  const section = createMemo(() => sectionOf(route()));
  const screens = createMemo(() => (section() ? visibleScreens(section()!) : []));
  const links = createMemo(() =>
    screens().map((screen) => ({
      href: screen.href,
      label: (
        <>
          {text().screens[screen.name]}
          <Waiting screens={[screen]} />
        </>
      ),
    })),
  );
  return (
    <Show when={screens().length > 1 && screens().some(({ href }) => href === route()) && section()}>
      {(current) => (
        <div class={styles.tabs}>
          <SegmentLinks label={text().sections[current().name]} links={links()} />
        </div>
      )}
    </Show>
  );
}
