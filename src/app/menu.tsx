import { A, useLocation, useResolvedPath } from '@solidjs/router';
import Ellipsis from 'lucide-solid/icons/ellipsis';
import { For, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { MENU_GROUPS, type MenuItem } from '../features/common/feature';
import { useFeatures } from '../features/common/features-context';
import { formatNumber } from '../i18n/format';
import styles from './menu.module.css';
import { text } from './messages';

const MORE: MenuItem = { href: '/more', label: () => text().more, icon: Ellipsis, group: 'device', order: 0 };

function useMenu(): () => MenuItem[] {
  const items = useFeatures()
    .flatMap((feature) => feature.menu ?? [])
    .sort((a, b) => MENU_GROUPS.indexOf(a.group) - MENU_GROUPS.indexOf(b.group) || a.order - b.order);
  return () => items.filter((item) => item.visible?.() ?? true);
}

/** The item with the longest address above the current one, since /admin is above all the admin's. */
function useCurrentItem(items: () => MenuItem[]): () => MenuItem | undefined {
  const location = useLocation();
  const root = useResolvedPath(() => '/');
  const isAbove = (item: MenuItem): boolean =>
    `${location.pathname}/`.startsWith(`${root()?.replace(/\/$/, '')}${item.href}/`);
  return () =>
    items()
      .filter(isAbove)
      .sort((a, b) => b.href.length - a.href.length)[0];
}

function MenuLink(props: { item: MenuItem; current?: boolean }): JSX.Element {
  const count = props.item.createCount?.();
  return (
    <A href={props.item.href} end class={styles.link} data-current={props.current || undefined}>
      <span class={styles.icon}>
        <Dynamic component={props.item.icon} size={22} aria-hidden="true" />
      </span>
      <span class="grow truncate">{props.item.label()}</span>
      <Show when={count?.()}>{(waiting) => <span class={styles.count}>{formatNumber(waiting())}</span>}</Show>
    </A>
  );
}

export function TabBar(): JSX.Element {
  const menu = useMenu();
  const current = useCurrentItem(menu);
  return (
    <nav class={styles.tabBar} aria-label={text().menu}>
      <For each={menu().filter((item) => item.primary)}>
        {(item) => <MenuLink item={item} current={item === current()} />}
      </For>
      <MenuLink item={MORE} current={!current()?.primary} />
    </nav>
  );
}

function MenuGroups(props: { items: MenuItem[]; current?: MenuItem }): JSX.Element {
  return (
    <For each={MENU_GROUPS.filter((group) => props.items.some((item) => item.group === group))}>
      {(group) => (
        <div class={styles.group} role="group" aria-label={text().groups[group]}>
          <p aria-hidden="true">{text().groups[group]}</p>
          <div>
            <For each={props.items.filter((item) => item.group === group)}>
              {(item) => <MenuLink item={item} current={item === props.current} />}
            </For>
          </div>
        </div>
      )}
    </For>
  );
}

export function SideBar(): JSX.Element {
  const menu = useMenu();
  const items = (): MenuItem[] => [...menu(), MORE];
  const current = useCurrentItem(items);
  return (
    <nav class={styles.sideBar} aria-label={text().menu}>
      <MenuGroups items={items()} current={current()} />
    </nav>
  );
}

/** What a phone's tab bar has no room for. */
export function RestOfMenu(): JSX.Element {
  const menu = useMenu();
  return (
    <div class={styles.rest}>
      <MenuGroups items={menu().filter((item) => !item.primary)} />
    </div>
  );
}
