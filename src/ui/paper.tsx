import Printer from 'lucide-solid/icons/printer';
import { createSignal, onCleanup, onMount, Show, splitProps, type JSX } from 'solid-js';
import { Portal } from 'solid-js/web';
import { Button, type ButtonProps } from './button';
import { listen } from './lifetime';
import styles from './paper.module.css';

interface PaperProps {
  /** The declarations of `@page`. By default the printer's own paper, with a margin. */
  page?: string;
  children: JSX.Element;
}

const [papers, setPapers] = createSignal<object[]>([]);

/** What the browser prints in place of the screen, while this is rendered. Of several, the latest is printed. */
export function Paper(props: PaperProps): JSX.Element {
  const self = {};
  setPapers((others) => [...others, self]);
  onCleanup(() => setPapers((all) => all.filter((paper) => paper !== self)));
  return (
    <Show when={papers().at(-1) === self}>
      <Portal ref={(paper) => (paper.className = styles.paper!)}>
        <style>{`@page { ${props.page ?? 'margin: 14mm'} }`}</style>
        {props.children}
      </Portal>
    </Show>
  );
}

/** Opens the browser's print dialog once the paper's pictures are decoded, or they would print blank. */
export async function printPaper(): Promise<void> {
  const pictures = document.querySelectorAll<HTMLImageElement>(`.${styles.paper} img`);
  await Promise.allSettled([...pictures].map((picture) => picture.decode()));
  print();
}

function PrintJob(props: PaperProps & { onDone: () => void }): JSX.Element {
  onMount(() => void printPaper());
  // On Android `print()` returns and `afterprint` fires before the page is laid out, so neither ends the job.
  listen(window, ['pointerdown', 'keydown'], () => props.onDone());
  return <Paper page={props.page}>{props.children}</Paper>;
}

/** Prints what `paper` renders. It is called at the tap, and its data must be loaded by then. */
export function PrintButton(props: ButtonProps & { paper: () => JSX.Element; page?: string }): JSX.Element {
  const [own, rest] = splitProps(props, ['paper', 'page']);
  const [job, setJob] = createSignal<object>();
  return (
    <>
      <Button icon={Printer} {...rest} onClick={() => setJob({})} />
      <Show when={job()} keyed>
        {(_job) => (
          <PrintJob page={own.page} onDone={() => setJob()}>
            {own.paper()}
          </PrintJob>
        )}
      </Show>
    </>
  );
}
