import { For, type JSX } from 'solid-js';
import type { Person } from '../../store/catalogue/people';
import { badgeCode } from '../codes/own-codes';
import { QrCode } from '../codes/qr-code';
import styles from './people.module.css';

/** For paper: cards of a bank card's size, to cut out. */
export function Badges(props: { people: Person[] }): JSX.Element {
  return (
    <div class={styles.badges}>
      <For each={props.people}>
        {({ name }) => (
          <figure class={styles.badge}>
            <QrCode text={badgeCode(name)} />
            <figcaption>
              <strong>{name}</strong>
              <small>Grainmatch</small>
            </figcaption>
          </figure>
        )}
      </For>
    </div>
  );
}
