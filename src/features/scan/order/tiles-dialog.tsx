import Keyboard from 'lucide-solid/icons/keyboard';
import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { codeKey } from '../../../pack/code';
import { listPlannedLines, type PlannedLine } from '../../../store/catalogue/planned-lines';
import { onBarcode } from '../../../ui/barcode';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import { CodeCameraButton } from '../../codes/code-camera';
import { createLive } from '../../common/create-live';
import { WorkingButton } from '../../people/working-button';
import type { OrderEntry } from './order-entry';
import { OrderTiles } from './order-tiles';
import styles from './order-tiles.module.css';
import { text } from './tile-messages';

/** A tablet shows this many tiles at once, and needs no search for them. */
const IN_SIGHT = 8;

function searchLines(lines: PlannedLine[], query: string): PlannedLine[] {
  const words = query.split(/\s+/).map(codeKey).filter(Boolean);
  if (words.length === 0) return lines;
  return lines.filter(({ number, ticket, pattern, patternName, colour }) => {
    const keys = [number, ticket, pattern.code, patternName, colour?.code ?? '', colour?.name ?? ''].map(
      codeKey,
    );
    return words.every((word) => keys.some((key) => key.includes(word)));
  });
}

/** The open orders, or with `lines` those that one ticket names. */
export function TilesDialog(props: { entry: OrderEntry; lines?: PlannedLine[] }): JSX.Element {
  const { entry } = props;
  let tools!: HTMLDivElement;
  const open = createLive(() => listPlannedLines());
  const lines = (): PlannedLine[] => props.lines ?? open() ?? [];
  const [query, setQuery] = createSignal('');
  const searches = (): boolean => lines().length > IN_SIGHT;
  const found = createMemo(() => searchLines(lines(), searches() ? query() : ''));
  const read: OrderEntry['read'] = (barcode) => {
    setQuery('');
    entry.read(barcode);
  };
  onBarcode(read, () => tools);
  const actions = (
    <>
      <WorkingButton />
      <Button icon={Keyboard} onClick={() => entry.go({ is: 'typing', tickets: [] })}>
        {text().typeOne}
      </Button>
    </>
  );
  return (
    <Dialog
      title={props.lines ? text().whichLine(props.lines[0]!.number) : text().orders}
      wide
      onClose={entry.close}
      actions={actions}
    >
      <div ref={tools} class={styles.tools} hidden={props.lines && !searches()}>
        <Show when={searches()} fallback={<p class="grow muted">{text().tapOne}</p>}>
          <TextField
            class="grow"
            type="search"
            label={text().search}
            hideLabel
            placeholder={text().searchHint}
            autocomplete="off"
            value={query()}
            onValue={setQuery}
          />
        </Show>
        <CodeCameraButton onCode={read} />
      </div>
      <p class="muted" role="status" hidden={found().length > 0 || !searches()}>
        {text().nothingFound}
      </p>
      <OrderTiles lines={found()} query={query()} onOpen={entry.openLine} />
    </Dialog>
  );
}
