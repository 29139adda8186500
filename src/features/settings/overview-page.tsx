import { A } from '@solidjs/router';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import HardHat from 'lucide-solid/icons/hard-hat';
import HeartPulse from 'lucide-solid/icons/heart-pulse';
import Sliders from 'lucide-solid/icons/sliders-horizontal';
import TabletSmartphone from 'lucide-solid/icons/tablet-smartphone';
import Users from 'lucide-solid/icons/users';
import { For, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { language, LANGUAGE_NAMES, setLanguage } from '../../i18n/language';
import { Card, Page } from '../../ui/page';
import { Segments } from '../../ui/segments';
import { setTheme, theme } from '../../ui/theme';
import { text as peopleText } from '../people/messages';
import { text as accountsText } from './accounts/messages';
import { mayAdminister } from '../common/session';
import { text as healthText } from './device-health/messages';
import { text as installText } from '../common/install-messages';
import { text as matchingText } from './matching/messages';
import { text } from './overview-messages';
import styles from './overview.module.css';

const ENTRIES = [
  { name: 'health', href: '/health', icon: HeartPulse, title: () => healthText().title },
  { name: 'install', href: '/install', icon: TabletSmartphone, title: () => installText().title },
  { name: 'names', href: '/admin/names', icon: HardHat, title: () => peopleText().names },
  { name: 'accounts', href: '/admin/accounts', icon: Users, title: () => accountsText().accounts },
  { name: 'matching', href: '/admin/settings', icon: Sliders, title: () => matchingText().title },
] as const;

export default function OverviewPage(): JSX.Element {
  return (
    <Page title={text().title} narrow>
      <Card title={text().display}>
        <Segments label={text().language} options={LANGUAGE_NAMES} value={language()} onValue={setLanguage} />
        <Segments label={text().theme} options={text().themes} value={theme()} onValue={setTheme} />
      </Card>
      <div class={styles.entries}>
        <For each={ENTRIES.filter(({ href }) => mayAdminister() || !href.startsWith('/admin'))}>
          {({ name, href, icon, title }) => (
            <A href={href} class={styles.entry}>
              <Dynamic component={icon} size={22} aria-hidden="true" />
              <div class="grow">
                <strong>{title()}</strong>
                <p class="muted small">{text().hints[name]}</p>
              </div>
              <ChevronRight size={20} aria-hidden="true" />
            </A>
          )}
        </For>
      </div>
    </Page>
  );
}
