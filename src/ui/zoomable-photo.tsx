import ZoomIn from 'lucide-solid/icons/zoom-in';
import ZoomOut from 'lucide-solid/icons/zoom-out';
import { createSignal, Show, type JSX } from 'solid-js';
import { IconButton } from './button';
import { Dialog } from './dialog';
import { DrawnPhoto } from './drawn-photo';
import { text } from './messages';
import { Photo, type PhotoProps } from './photo';
import styles from './photo.module.css';
import { createZoom } from './zoom';

/** A photo to pinch, drag and double tap. */
export function PhotoViewer(props: Pick<PhotoProps, 'picture' | 'alt'>): JSX.Element {
  const zoom = createZoom();
  return (
    <div class="stack-tight">
      <div class={styles.viewer}>
        <div ref={zoom.attach}>
          <Photo picture={props.picture} alt={props.alt} />
        </div>
      </div>
      <div class="row">
        <p class="grow muted small">{text().zoomHint}</p>
        <IconButton icon={ZoomOut} label={text().zoomOut} onClick={() => zoom.zoomOut()} />
        <IconButton icon={ZoomIn} label={text().zoomIn} onClick={() => zoom.zoomIn()} />
      </div>
    </div>
  );
}

/** Makes a photo a button, with a lens in its corner. */
export function PhotoOpener(props: {
  label: string;
  disabled: boolean;
  onOpen: () => void;
  children: JSX.Element;
}): JSX.Element {
  return (
    <button
      type="button"
      class={styles.opener}
      aria-label={props.label}
      disabled={props.disabled}
      onClick={() => props.onOpen()}
    >
      {props.children}
      <span class={styles.lens} hidden={props.disabled}>
        <ZoomIn size={16} aria-hidden="true" />
      </span>
    </button>
  );
}

/** A photo that opens in the viewer when tapped. */
export function ZoomablePhoto(props: {
  picture: Uint8Array<ArrayBuffer> | null | undefined;
  alt: string;
}): JSX.Element {
  const [open, setOpen] = createSignal(false);
  return (
    <>
      <PhotoOpener label={text().zoom(props.alt)} disabled={!props.picture} onOpen={() => setOpen(true)}>
        <DrawnPhoto picture={props.picture} />
      </PhotoOpener>
      <Show when={open()}>
        <Dialog title={props.alt} wide onClose={() => setOpen(false)}>
          <PhotoViewer picture={props.picture} alt={props.alt} />
        </Dialog>
      </Show>
    </>
  );
}
