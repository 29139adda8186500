import ArrowRight from 'lucide-solid/icons/arrow-right';
import { createSignal, Show, type JSX } from 'solid-js';
import { engine } from '../../engine/bridge';
import { getPattern, mergePatterns, type PatternSummary } from '../../store/library/patterns';
import { ConfirmDialog } from '../../ui/dialog';
import { Notice } from '../../ui/notice';
import { createAction, offerUndo } from '../common/create-action';
import { createLive } from '../common/create-live';
import { PatternThumbnail } from '../common/stored-photos';
import styles from './merge-dialog.module.css';
import { text } from './messages';
import { PickerDialog } from './pattern-picker';

function Side(props: { pattern: PatternSummary }): JSX.Element {
  return (
    <div>
      <PatternThumbnail patternId={props.pattern.id} />
      <strong>{props.pattern.code}</strong>
      <p class="muted small">{text().photoCount(props.pattern.referenceCount)}</p>
    </div>
  );
}

function Confirmation(props: { fromId: string; intoId: string; onClose: () => void }): JSX.Element {
  const { fromId, intoId, onClose } = props;
  const pair = createLive(async () => {
    const [from, into] = [await getPattern(fromId), await getPattern(intoId)];
    return from && into && { from, into };
  });
  const merging = createAction(async (from: PatternSummary, into: PatternSummary) => {
    onClose();
    offerUndo(text().merged(from.code, into.code), await mergePatterns(from.id, into.id));
  });
  const [differ, setDiffer] = createSignal<boolean>();
  // A failed engine says so in the header, and must not keep the admin from merging.
  engine.grainsDiffer(fromId, intoId).then(setDiffer, () => setDiffer(false));
  return (
    <Show when={pair()} keyed>
      {({ from, into }) => (
        <ConfirmDialog
          title={text().mergeTitle(from.code, into.code)}
          confirm={differ() ? text().mergeAnyway : text().merge}
          danger={differ()}
          busy={differ() === undefined}
          onConfirm={() => void merging.run(from, into)}
          onClose={onClose}
        >
          <div class={styles.pair}>
            <Side pattern={from} />
            <ArrowRight aria-hidden="true" />
            <Side pattern={into} />
          </div>
          <Show when={differ()}>
            <Notice tone="warn" title={text().grainsDiffer}>
              {text().grainsDifferWhy(from.code, into.code)}
            </Notice>
          </Show>
          <p>{text().mergeEffect(from.code, into.code)}</p>
        </ConfirmDialog>
      )}
    </Show>
  );
}

interface MergeDialogProps {
  fromId: string;
  /** Without it, the user picks one, with the `suggested` ids first. */
  intoId?: string;
  suggested?: string[];
  onClose: () => void;
}

export function MergeDialog(props: MergeDialogProps): JSX.Element {
  const [intoId, setIntoId] = createSignal(props.intoId);
  return (
    <Show
      when={intoId()}
      keyed
      fallback={
        <PickerDialog
          {...props}
          title={text().mergeWhere}
          except={props.fromId}
          onPick={({ id }) => setIntoId(id)}
        />
      }
    >
      {(id) => <Confirmation fromId={props.fromId} intoId={id} onClose={props.onClose} />}
    </Show>
  );
}
