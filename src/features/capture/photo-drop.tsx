import { createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { untilDisposed } from '../../ui/lifetime';
import styles from './capture.module.css';
import { text } from './messages';

/** Only the newest listens, so a dialog's photos do not also reach the screen behind it. */
const listeners: symbol[] = [];

/** Takes files that are dropped or pasted anywhere on the page. */
export function PhotoDrop(props: { onFiles: (files: File[]) => void }): JSX.Element {
  const [hovering, setHovering] = createSignal(false);
  const self = Symbol();
  listeners.push(self);
  onCleanup(() => listeners.splice(listeners.indexOf(self), 1));

  const claims = (data: DataTransfer | null): data is DataTransfer =>
    listeners.at(-1) === self && Boolean(data?.types.includes('Files'));
  const hover = (event: DragEvent): void => {
    if (!claims(event.dataTransfer)) return;
    event.preventDefault();
    setHovering(true);
  };
  const take = (event: Event, data: DataTransfer | null): void => {
    setHovering(false);
    if (!claims(data) || data.files.length === 0) return;
    event.preventDefault();
    props.onFiles([...data.files]);
  };
  // A cell copied from a spreadsheet comes with a picture of itself.
  const isTyping = (event: ClipboardEvent): boolean =>
    event.target instanceof Element &&
    event.target.matches('input, textarea') &&
    Boolean(event.clipboardData?.types.includes('text/plain'));

  const options = { signal: untilDisposed() };
  document.addEventListener('dragover', hover, options);
  document.addEventListener('dragleave', (event) => event.relatedTarget ?? setHovering(false), options);
  document.addEventListener('drop', (event) => take(event, event.dataTransfer), options);
  document.addEventListener('paste', (event) => isTyping(event) || take(event, event.clipboardData), options);

  return (
    <Show when={hovering()}>
      <div class={styles.drop}>{text().drop}</div>
    </Show>
  );
}
