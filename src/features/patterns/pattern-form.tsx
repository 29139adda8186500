import { useNavigate } from '@solidjs/router';
import Plus from 'lucide-solid/icons/plus';
import { createSignal, createUniqueId, Show, type JSX } from 'solid-js';
import { createStore } from 'solid-js/store';
import { GrainmatchError } from '../../common/error';
import { TEXT_LIMITS } from '../../pack/limits';
import { createPattern, type PatternDetails } from '../../store/library/patterns';
import { onBarcode } from '../../ui/barcode';
import { Button, type ButtonProps } from '../../ui/button';
import { Dialog, DialogButton } from '../../ui/dialog';
import { TextField } from '../../ui/fields';
import type { Barcode } from '../../ui/reader-keys';
import { asPatternCode } from '../codes/own-codes';
import { createAction } from '../common/create-action';
import { text as common } from '../common/messages';
import { describeProblem, reportProblem } from '../common/problems';
import { InstallHint } from '../common/install-hint';
import { teachingAddress } from './addresses';
import { text } from './messages';
import { patternWithCode, PickerDialog } from './pattern-picker';

interface PatternFormProps {
  title: string;
  confirm: string;
  initial?: PatternDetails;
  save: (details: PatternDetails) => Promise<void>;
  /** The way on when another pattern has the code. */
  whenTaken: { label: (code: string) => string; run: (holderId: string) => void };
  onBarcode?: (barcode: Barcode) => void;
  onClose: () => void;
  /** Shown above the fields. */
  children?: JSX.Element;
}

export function PatternFormDialog(props: PatternFormProps): JSX.Element {
  const formId = createUniqueId();
  const { code = '', name = '', notes = '' } = props.initial ?? {};
  const [details, setDetails] = createStore({ code, name, notes });
  const [codeError, setCodeError] = createSignal<GrainmatchError>();
  const saving = createAction(
    () => props.save({ ...details }),
    (error) => {
      if (error instanceof GrainmatchError && error.code.startsWith('code-')) setCodeError(error);
      else reportProblem(error);
    },
  );
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!saving.pending()) void saving.run();
  };
  let codeField!: HTMLInputElement;
  onBarcode(
    (barcode) => {
      setDetails('code', asPatternCode(barcode).text);
      props.onBarcode?.(barcode);
    },
    () => codeField,
  );
  const actions = (
    <>
      <Button onClick={() => props.onClose()}>{common().cancel}</Button>
      <Button type="submit" form={formId} variant="primary" busy={saving.pending()}>
        {props.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={props.title} onClose={props.onClose} actions={actions}>
      {props.children}
      <form id={formId} class="stack" onSubmit={submit}>
        <TextField
          ref={codeField}
          label={text().code}
          hint={text().codeHint}
          error={codeError() && describeProblem(codeError())}
          maxLength={TEXT_LIMITS.code}
          autofocus
          autocomplete="off"
          autocorrect="off"
          spellcheck={false}
          value={details.code}
          onValue={(typed) => {
            setDetails('code', typed);
            setCodeError();
          }}
        />
        <Show when={codeError()?.code === 'code-taken' && codeError()?.details}>
          {(holder) => (
            <Button onClick={() => props.whenTaken.run(String(holder().patternId))}>
              {props.whenTaken.label(String(holder().code))}
            </Button>
          )}
        </Show>
        <TextField
          label={text().name}
          maxLength={TEXT_LIMITS.name}
          autocomplete="off"
          value={details.name}
          onValue={(typed) => setDetails('name', typed)}
        />
        <TextField
          rows={3}
          label={text().notes}
          maxLength={TEXT_LIMITS.notes}
          value={details.notes}
          onValue={(typed) => setDetails('notes', typed)}
        />
      </form>
    </Dialog>
  );
}

/** The id of the pattern whose code was read, which is created if need be. */
export async function patternFor(barcode: Barcode): Promise<string> {
  const { text: code, spellings } = asPatternCode(barcode);
  return ((await patternWithCode(spellings)) ?? (await createPattern({ code }))).id;
}

/** Hands over the new pattern, or the one that already has the code if the user prefers that. */
export function NewPatternDialog(props: {
  onPattern: (id: string) => void;
  onClose: () => void;
}): JSX.Element {
  return (
    <PatternFormDialog
      title={text().newPattern}
      confirm={text().create}
      save={async (details) => props.onPattern((await createPattern(details)).id)}
      whenTaken={{ label: text().usePattern, run: props.onPattern }}
      onBarcode={(barcode) => void patternFor(barcode).then(props.onPattern, reportProblem)}
      onClose={props.onClose}
    >
      <InstallHint />
    </PatternFormDialog>
  );
}

/** Names a pattern, and goes on to teach it. */
export function NewPatternButton(props: ButtonProps): JSX.Element {
  const navigate = useNavigate();
  const teach = (id: string): void => navigate(teachingAddress(id));
  return (
    <DialogButton
      {...props}
      icon={Plus}
      opens={(close) => <NewPatternDialog onPattern={teach} onClose={close} />}
    />
  );
}

/** Asks for a pattern, old or new. */
export function AnyPatternDialog(props: {
  title: string;
  onPattern: (id: string) => void;
  onClose: () => void;
}): JSX.Element {
  const [creating, setCreating] = createSignal(false);
  return (
    <Show when={!creating()} fallback={<NewPatternDialog {...props} />}>
      <PickerDialog title={props.title} onPick={({ id }) => props.onPattern(id)} onClose={props.onClose}>
        <Button icon={Plus} onClick={() => setCreating(true)}>
          {text().newPattern}
        </Button>
      </PickerDialog>
    </Show>
  );
}
