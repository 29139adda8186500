import X from 'lucide-solid/icons/x';
import { createSignal, createUniqueId, onCleanup, onMount, Show, splitProps, type JSX } from 'solid-js';
import { Portal } from 'solid-js/web';
import { closeOnBack } from './back-button';
import { Button, IconButton, type ButtonProps } from './button';
import styles from './dialog.module.css';
import { text } from './messages';
import { claimToasts } from './toast';

interface DialogProps {
  title: string;
  onClose: () => void;
  actions?: JSX.Element;
  /** Small buttons beside the title. */
  tools?: JSX.Element;
  wide?: boolean;
  /** Takes the whole screen. */
  full?: boolean;
  children?: JSX.Element;
}

/** A modal dialog, open while it is rendered: put it inside `<Show>`. */
export function Dialog(props: DialogProps): JSX.Element {
  const titleId = createUniqueId();
  let dialog!: HTMLDialogElement;
  const opener = document.activeElement;
  onMount(() => {
    dialog.showModal();
    claimToasts(dialog);
    closeOnBack(() => props.onClose());
  });
  onCleanup(() =>
    queueMicrotask(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true })),
  );
  const askToClose = (event: Event): void => {
    // A file input's own "cancel" bubbles up to here as well.
    if (event.target !== dialog) return;
    event.preventDefault();
    props.onClose();
  };
  return (
    <Portal>
      <dialog
        ref={dialog}
        class={`${styles.dialog} ${props.wide ? styles.wide : ''} ${props.full ? styles.full : ''}`}
        aria-labelledby={titleId}
        onCancel={askToClose}
        onClose={askToClose}
      >
        <div class={styles.header}>
          <h2 id={titleId} class="grow">
            {props.title}
          </h2>
          {props.tools}
          <IconButton icon={X} label={text().close} onClick={() => props.onClose()} />
        </div>
        <div class={`stack ${styles.body}`}>{props.children}</div>
        <Show when={'actions' in props}>
          <div class={`row ${styles.actions}`}>{props.actions}</div>
        </Show>
      </dialog>
    </Portal>
  );
}

/** For what cannot be undone. Prefer doing it at once and offering undo in a toast. */
export function ConfirmDialog(
  props: Omit<DialogProps, 'actions'> & {
    confirm: string;
    onConfirm: () => void;
    danger?: boolean;
    busy?: boolean;
  },
): JSX.Element {
  const actions = (
    <>
      <Button onClick={() => props.onClose()}>{text().cancel}</Button>
      <Button
        variant={props.danger ? 'danger' : 'primary'}
        busy={props.busy}
        onClick={() => props.onConfirm()}
      >
        {props.confirm}
      </Button>
    </>
  );
  return <Dialog title={props.title} onClose={props.onClose} actions={actions} children={props.children} />;
}

/** A button and the dialog that it opens. */
export function DialogButton(
  props: ButtonProps & { opens: (close: () => void) => JSX.Element },
): JSX.Element {
  const [own, rest] = splitProps(props, ['opens']);
  const [open, setOpen] = createSignal(false);
  return (
    <>
      <Button {...rest} onClick={() => setOpen(true)} />
      <Show when={open()}>{(_open) => own.opens(() => setOpen(false))}</Show>
    </>
  );
}
