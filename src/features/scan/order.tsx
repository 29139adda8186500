import RotateCcw from 'lucide-solid/icons/rotate-ccw';
import { For, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { formatNumber } from '../../i18n/format';
import { getPattern, type PatternSummary } from '../../store/patterns';
import { IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { offerUndo } from '../common/create-action';
import { createLive } from '../common/create-live';
import { PatternThumbnail } from '../common/stored-photos';
import { PatternPicker } from '../patterns/pattern-picker';
import { GRADES, NO_PIECES, type Tally } from './grade';
import { text } from './messages';
import styles from './order.module.css';
import { GRADE_LOOKS } from './result/wording';

/** The pattern on the order: undefined while it is read, null if none is chosen or it was deleted. */
export function createOnOrder(patternId: () => string | null): () => PatternSummary | null | undefined {
  return createLive(patternId, async (id) => (id ? ((await getPattern(id)) ?? null) : null));
}

export function OrderPicker(props: {
  onPick: (pattern: PatternSummary) => void;
  onClose: () => void;
  children?: JSX.Element;
}): JSX.Element {
  return (
    <Dialog title={text().choosePattern} onClose={props.onClose}>
      {props.children}
      <PatternPicker
        onPick={(pattern) => {
          props.onPick(pattern);
          props.onClose();
        }}
      />
    </Dialog>
  );
}

/** `otherwise` stands in for the code when no pattern is chosen. */
export function OrderButton(props: {
  pattern?: PatternSummary | null;
  otherwise?: string;
  onPress: () => void;
}): JSX.Element {
  return (
    <button type="button" class={styles.order} onClick={() => props.onPress()}>
      <Show when={props.pattern}>{(pattern) => <PatternThumbnail patternId={pattern().id} size={44} />}</Show>
      <span class="grow">
        <span class="muted small">{text().onOrder}</span>{' '}
        <strong class="truncate">{props.pattern?.code ?? props.otherwise}</strong>
      </span>{' '}
      <span class={styles.change}>{text().change}</span>
    </button>
  );
}

export function TallyBar(props: { tally: Tally; onTally: (tally: Tally) => void }): JSX.Element {
  const reset = (): void => {
    const before = props.tally;
    props.onTally(NO_PIECES);
    offerUndo(text().tallyReset, async () => props.onTally(before));
  };
  return (
    <div class={styles.tally} role="group" aria-label={text().tally}>
      <For each={GRADES}>
        {(grade) => (
          <p data-tone={GRADE_LOOKS[grade].tone}>
            <strong>
              <Dynamic component={GRADE_LOOKS[grade].icon} size={18} aria-hidden="true" />
              {formatNumber(props.tally[grade])}
            </strong>{' '}
            {text().grades[grade]}
          </p>
        )}
      </For>
      <IconButton icon={RotateCcw} label={text().resetTally} onClick={reset} />
    </div>
  );
}
