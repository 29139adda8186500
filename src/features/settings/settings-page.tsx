import { For, Show, type JSX } from 'solid-js';
import { readSettings } from '../../store/settings';
import { Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { createLive } from '../common/create-live';
import { useFeatures } from '../common/features-context';
import { DeviceCard } from './device-card';
import { MatchingSettingsForm } from './matching-settings';
import { text } from './messages';

export default function SettingsPage(): JSX.Element {
  const settings = createLive(readSettings);
  const sections = useFeatures().flatMap((feature) => feature.settingsSections ?? []);
  return (
    <Page title={text().title}>
      <Show when={settings()} fallback={<Loading />}>
        {(saved) => (
          <>
            <MatchingSettingsForm saved={saved()} />
            <div class="columns">
              <DeviceCard />
              <For each={sections}>{(Section) => <Section />}</For>
            </div>
          </>
        )}
      </Show>
    </Page>
  );
}
