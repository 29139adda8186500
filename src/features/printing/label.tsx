import { Show, type JSX } from 'solid-js';
import { colourLabel } from '../../pack/catalogue/colours';
import { PrintButton } from '../../ui/paper';
import { labelCode } from '../codes/own-codes';
import { QrCode } from '../codes/qr-code';
import { text } from './messages';
import styles from './printing.module.css';

interface LabelProps {
  pattern: { code: string; name: string };
  /** Only one that a person chose. */
  colour?: { code: string; name: string };
}

function Label(props: LabelProps): JSX.Element {
  return (
    <div class={styles.label}>
      <QrCode text={labelCode(props.pattern.code, props.colour?.code)} />
      <div>
        <strong style={{ '--letters': props.pattern.code.length }}>{props.pattern.code}</strong>
        <Show when={props.colour}>{(colour) => <b>{colourLabel(colour())}</b>}</Show>
        <small>{props.pattern.name}</small>
      </div>
    </div>
  );
}

/** The label is 58 by 25 mm, in the corner of whatever paper the printer has. */
export function LabelButton(props: LabelProps): JSX.Element {
  return (
    <PrintButton page="margin: 2mm" paper={() => <Label {...props} />}>
      {text().printLabel}
    </PrintButton>
  );
}
