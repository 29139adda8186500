import Palette from 'lucide-solid/icons/palette';
import { createSignal, Show, type JSX } from 'solid-js';
import type { OrderColour } from '../../../common/dye';
import { cssColourOf } from '../../../matching/dye';
import { setOrderColour, type Order } from '../../../store/records/orders';
import { Dialog } from '../../../ui/dialog';
import { ActionButton } from '../../common/controls';
import { ScanThumbnail } from '../../common/stored-photos';
import { text as resultText } from '../result/messages';
import { text } from './messages';
import styles from './order.module.css';

/** Shows the order's colour, and lets the worker reset it or allow any. */
export function ColourButton(props: { colour: Order['colour'] }): JSX.Element {
  const [open, setOpen] = createSignal(false);
  const sample = (): OrderColour | undefined => (props.colour === 'any' ? undefined : props.colour);
  const kind = (): 'set' | 'any' | 'unset' => (sample() ? 'set' : props.colour ? 'any' : 'unset');
  const choose = (colour?: 'any'): Promise<boolean> => setOrderColour(colour).then(() => setOpen(false));
  return (
    <>
      <button
        type="button"
        class={styles.colour}
        aria-label={text().colourIs[kind()]}
        onClick={() => setOpen(true)}
      >
        <Show when={sample()} fallback={<Palette size={22} aria-hidden="true" />}>
          {(dye) => <i style={{ background: cssColourOf(dye()) }} />}
        </Show>
        {kind() === 'any' ? text().any : text().colour}
      </button>
      <Show when={open()}>
        <Dialog title={text().colourIs[kind()]} onClose={() => setOpen(false)}>
          <div class="row">
            <Show when={sample()}>
              {(dye) => <ScanThumbnail scanId={dye().scanId} alt={resultText().ordersColour} size={96} />}
            </Show>
            <p class="grow">{text().colourHelp[kind()]}</p>
          </div>
          {kind() !== 'unset' && (
            <ActionButton large run={choose}>
              {text().resetColour}
            </ActionButton>
          )}
          {kind() !== 'any' && (
            <ActionButton large run={() => choose('any')}>
              {text().allowAny}
            </ActionButton>
          )}
        </Dialog>
      </Show>
    </>
  );
}
