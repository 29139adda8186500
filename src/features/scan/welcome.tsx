import { For, type JSX } from 'solid-js';
import { ButtonLink } from '../../ui/button';
import { createPageTitle } from '../../ui/page';
import { Photo } from '../../ui/photo';
import { NewPatternButton } from '../patterns/pattern-form';
import { DemoButton } from '../demo/demo-buttons';
import { demoAddress } from '../demo/demo-files';
import styles from './welcome.module.css';
import { text } from '../demo/messages';

const SHOWN = ['DEMO-01', 'DEMO-03', 'DEMO-07'];

/** The first screen of a new device. */
export function Welcome(): JSX.Element {
  createPageTitle(() => text().welcome);
  return (
    <div class={`stack ${styles.welcome}`}>
      <div class={styles.grains}>
        <For each={SHOWN}>{(code) => <Photo picture={demoAddress(`samples/${code}.jpg`)} alt="" />}</For>
      </div>
      <h1>{text().promise}</h1>
      <DemoButton variant="primary" />
      <div class="row">
        <NewPatternButton variant="quiet">{text().teachFirst}</NewPatternButton>
        <ButtonLink variant="quiet" href="/admin/packs">
          {text().importPack}
        </ButtonLink>
      </div>
    </div>
  );
}
