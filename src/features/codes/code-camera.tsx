import QrIcon from 'lucide-solid/icons/scan-qr-code';
import { createEffect, createSignal, Show, untrack, type JSX } from 'solid-js';
import { IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { untilDisposed } from '../../ui/lifetime';
import type { Barcode } from '../../ui/reader-keys';
import { onBarcode } from '../../ui/barcode';
import { createPreview } from '../capture/create-preview';
import { Viewfinder } from '../capture/viewfinder';
import { reportProblem } from '../common/problems';
import styles from './codes.module.css';
import { text } from './messages';

/** Leaves a slow tablet time to draw the picture between two tries. */
const REST_MS = 120;
/** A label that fills a fifth of the square still has three pixels a module. */
const LEAST_SIDE = 600;

function CodeCamera(props: { onCode: (barcode: Barcode) => void; onClose: () => void }): JSX.Element {
  const preview = createPreview();
  let body!: HTMLDivElement;
  async function search(signal: AbortSignal): Promise<void> {
    const { findQrCode } = await import('./find-qr-code');
    while (!signal.aborted) {
      const frame = await preview.grab();
      const code = frame && !signal.aborted && findQrCode(frame.pixels(LEAST_SIDE))?.trim();
      if (code) return props.onCode({ text: code, spellings: [code] });
      await new Promise((resume) => setTimeout(resume, REST_MS));
    }
  }
  createEffect(() => preview.ready() && untrack(() => search(untilDisposed()).catch(reportProblem)));
  onBarcode(props.onCode, () => body);
  return (
    <Dialog title={text().read} onClose={props.onClose}>
      <div ref={body}>
        <Viewfinder preview={preview} hint={text().aim} class={styles.camera} />
      </div>
    </Dialog>
  );
}

/**
 * For a device without a barcode reader. It is a step of its own, because a label that is stuck on a piece
 * must not answer for the piece's grain.
 */
export function CodeCameraButton(props: { onCode: (barcode: Barcode) => void }): JSX.Element {
  const [open, setOpen] = createSignal(false);
  const take = (barcode: Barcode): void => {
    setOpen(false);
    props.onCode(barcode);
  };
  return (
    <>
      <IconButton variant="secondary" icon={QrIcon} label={text().read} onClick={() => setOpen(true)} />
      <Show when={open()}>
        <CodeCamera onCode={take} onClose={() => setOpen(false)} />
      </Show>
    </>
  );
}
