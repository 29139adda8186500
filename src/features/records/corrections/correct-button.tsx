import Clock from 'lucide-solid/icons/clock';
import PencilLine from 'lucide-solid/icons/pencil-line';
import Plus from 'lucide-solid/icons/plus';
import { createSignal, Show, type JSX } from 'solid-js';
import type { Jpeg } from '../../../common/bytes';
import type { PatternLabel, ScanRecord } from '../../../pack/activity';
import { TEXT_LIMITS } from '../../../pack/limits';
import { sendCorrection, unsentCorrections } from '../../../store/records/corrections';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { text as patternsText } from '../../patterns/messages';
import { PatternPicker, PickedPattern } from '../../patterns/pattern-picker';
import { text } from './messages';

interface Subject {
  scan: ScanRecord;
  photo: Jpeg;
}

/** Lets an operator name the right pattern for a result, once its photo is there. */
export function CorrectButton(props: { scan: ScanRecord; photo?: Jpeg }): JSX.Element {
  // Held from the tap on, because a live result may move on while the dialog is open.
  const [subject, setSubject] = createSignal<Subject>();
  const [sentFor, setSentFor] = createSignal<string>();
  const isSent = (): boolean => sentFor() === props.scan.id;
  return (
    <>
      <Button
        icon={isSent() ? Clock : PencilLine}
        disabled={!props.photo}
        onClick={() => setSubject({ scan: props.scan, photo: props.photo! })}
      >
        {isSent() ? text().sent : text().correct}
      </Button>
      <Show when={subject()} keyed>
        {(held) => (
          <CorrectDialog {...held} onSent={() => setSentFor(held.scan.id)} onClose={() => setSubject()} />
        )}
      </Show>
    </>
  );
}

function CorrectDialog(props: Subject & { onSent: () => void; onClose: () => void }): JSX.Element {
  const [choice, setChoice] = createSignal<{ pattern: PatternLabel | null }>();
  const [note, setNote] = createSignal('');
  const send = async (corrected: PatternLabel | null): Promise<void> => {
    await sendCorrection({ scan: props.scan, photo: props.photo, corrected, note: note() });
    showToast(text().unsent((await unsentCorrections()).length));
    props.onSent();
    props.onClose();
  };
  const picker = (): JSX.Element => (
    <>
      <Button icon={Plus} onClick={() => setChoice({ pattern: null })}>
        {patternsText().newPattern}
      </Button>
      <PatternPicker
        suggested={props.scan.candidates.map(({ patternId }) => patternId)}
        onPick={({ id, code }) => setChoice({ pattern: { patternId: id, code } })}
      />
    </>
  );
  return (
    <Dialog title={patternsText().whichPattern} onClose={props.onClose}>
      <Show when={choice()} fallback={picker()} keyed>
        {({ pattern }) => (
          <>
            <PickedPattern
              code={patternsText().newPattern}
              {...pattern}
              focused
              onChange={() => setChoice()}
            />
            <TextField
              rows={3}
              label={text().note}
              hint={text().noteHint}
              maxlength={TEXT_LIMITS.notes}
              value={note()}
              onValue={setNote}
            />
            <ActionButton variant="primary" large run={() => send(pattern)}>
              {text().send}
            </ActionButton>
          </>
        )}
      </Show>
    </Dialog>
  );
}
