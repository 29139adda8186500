import HardHat from 'lucide-solid/icons/hard-hat';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { listPeople, type Person } from '../../store/catalogue/people';
import { setWhoIsWorking, whoIsWorking } from '../../store/signer';
import { onBarcode } from '../../ui/barcode';
import { Button } from '../../ui/button';
import { Dialog, DialogButton } from '../../ui/dialog';
import { every } from '../../ui/lifetime';
import type { Barcode } from '../../ui/reader-keys';
import { showToast } from '../../ui/toast';
import { CodeCameraButton } from '../codes/code-camera';
import { createAction } from '../common/create-action';
import { createLive } from '../common/create-live';
import { text } from './messages';
import styles from './people.module.css';
import { readBadge } from './read-badge';

function NamesDialog(props: { people: Person[]; working?: string | null; onClose: () => void }): JSX.Element {
  let body!: HTMLDivElement;
  const choose = createAction((name: string | null) => setWhoIsWorking(name).then(props.onClose));
  const read = createAction(async (barcode: Barcode) => {
    const outcome = await readBadge(barcode);
    if (outcome === 'signed') props.onClose();
    else if (!outcome) showToast(text().unknownBadge, { failed: true });
  });
  onBarcode(read.run, () => body);
  return (
    <Dialog title={text().who} wide onClose={props.onClose}>
      <div class="row">
        <p class="grow muted">{text().whoHelp}</p>
        <CodeCameraButton onCode={read.run} />
      </div>
      <div ref={body} class={styles.names}>
        <For each={props.people}>
          {({ name }) => (
            <Button
              variant={name === props.working ? 'primary' : 'secondary'}
              aria-pressed={name === props.working}
              onClick={() => void choose.run(name)}
            >
              {name}
            </Button>
          )}
        </For>
        <Show when={props.working}>
          <Button variant="quiet" onClick={() => void choose.run(null)}>
            {text().nobody}
          </Button>
        </Show>
      </div>
    </Dialog>
  );
}

/** Says who is working, and opens the list of names. Without names in the library it renders nothing. */
export function WorkingButton(props: { inHeader?: boolean }): JSX.Element {
  const people = createLive(listPeople);
  // A name lapses with time, of which the database says nothing.
  const [minute, setMinute] = createSignal(0);
  every(60_000, () => setMinute(minute() + 1));
  const working = createLive(minute, whoIsWorking);
  return (
    <Show when={people()?.length || working()}>
      <DialogButton
        variant={props.inHeader ? 'quiet' : 'secondary'}
        icon={HardHat}
        class={styles.working}
        data-in-header={props.inHeader}
        data-unsigned={!working()}
        aria-label={working() ? text().working(working()!) : text().who}
        opens={(close) => <NamesDialog people={people() ?? []} working={working()} onClose={close} />}
      >
        <span class="truncate">{working() ?? text().who}</span>
      </DialogButton>
    </Show>
  );
}
