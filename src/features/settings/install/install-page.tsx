import { For, Show, type JSX } from 'solid-js';
import { isInstalled, platform } from '../../../offline/installation';
import { APP_VERSION } from '../../../offline/version';
import { Notice } from '../../../ui/notice';
import { Card, Page } from '../../../ui/page';
import { InstallButton } from '../../common/install-hint';
import styles from './install-page.module.css';
import { text } from '../../common/install-messages';
import { ReadinessNotice } from './notices';

function Steps(): JSX.Element {
  return (
    <ol class={`stack-tight ${styles.steps}`}>
      <For each={text().steps[platform()]}>{(step) => <li>{step}</li>}</For>
    </ol>
  );
}

function advice(): string | undefined {
  return { ios: text().hintWhy.ios, android: text().needsInternet, desktop: undefined }[platform()];
}

export default function InstallPage(): JSX.Element {
  return (
    <Page title={text().title} lead={text().lead} back="/more" narrow>
      <Card title={text().homeScreen} lead={isInstalled() ? undefined : advice()}>
        <Show when={isInstalled()} fallback={<InstallButton fallback={<Steps />} />}>
          <Notice tone="good" title={text().installed} />
        </Show>
      </Card>
      <Card title={text().offline}>
        <ReadinessNotice />
      </Card>
      <Card title={text().address}>
        <strong class={styles.address}>{document.baseURI}</strong>
        <p class="muted">{text().addressWhy}</p>
      </Card>
      <p class="row muted small">
        <span class="grow">{text().version(APP_VERSION)}</span>
        <a class={styles.notices} href="third-party-notices.txt" target="_blank">
          {text().notices}
        </a>
      </p>
    </Page>
  );
}
