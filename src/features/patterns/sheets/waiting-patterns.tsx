import { A } from '@solidjs/router';
import Camera from 'lucide-solid/icons/camera';
import { Show, type JSX } from 'solid-js';
import { listWaitingPatterns } from '../../../store/catalogue/waiting';
import { ButtonLink } from '../../../ui/button';
import { GrowingList } from '../../../ui/keyed';
import { Card, Disclosure } from '../../../ui/page';
import { createLive } from '../../common/create-live';
import { teachingAddress } from '../addresses';
import { text } from './messages';
import styles from './sheets.module.css';

/**
 * The patterns that have no photo yet, if there are any. While one is being taught, `after` names it, and
 * the list starts with the one that comes next.
 */
export function WaitingPatterns(props: { after?: string }): JSX.Element {
  const waiting = createLive(() => props.after, listWaitingPatterns);
  const next = (
    <Show when={!props.after && waiting()?.[0]}>
      {(first) => (
        <ButtonLink href={teachingAddress(first().id)} icon={Camera}>
          {text().nextSwatch}
        </ButtonLink>
      )}
    </Show>
  );
  return (
    <Show when={waiting()?.length}>
      <Card title={text().waiting(waiting()!.length)} lead={text().waitingLead} actions={next}>
        <Disclosure summary={text().showWaiting}>
          <GrowingList items={waiting()!} keyOf={({ id }) => id} step={20} class={styles.rows}>
            {(pattern) => (
              <A
                class={`grow ${styles.waiting}`}
                href={teachingAddress(pattern().id)}
                replace={Boolean(props.after)}
              >
                <strong>{pattern().code}</strong> {pattern().name}
              </A>
            )}
          </GrowingList>
        </Disclosure>
      </Card>
    </Show>
  );
}
