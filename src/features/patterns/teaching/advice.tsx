import type { JSX } from 'solid-js';
import type { Doubt } from '../../../matching/odd-photos';
import { getPattern } from '../../../store/library/patterns';
import { writeSettings } from '../../../store/library/settings';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text } from './messages';

export function DoubtReason(props: { doubt: Doubt }): JSX.Element {
  const other = createLive(() => props.doubt.takenFor?.patternId ?? '', getPattern);
  return (
    <p>
      {props.doubt.unlike && text().unlike} {other() && text().matches(other()!.code)}
    </p>
  );
}

export function ColourDecidesButton(props: { onDone?: () => void }): JSX.Element {
  const allow = async (): Promise<void> => {
    await writeSettings({ colourDecides: true });
    offerUndo(text().colourDecides, () => writeSettings({ colourDecides: false }));
    props.onDone?.();
  };
  return (
    <ActionButton variant="primary" run={allow}>
      {text().letColourDecide}
    </ActionButton>
  );
}
