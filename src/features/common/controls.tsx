import { Show, splitProps, type ComponentProps, type JSX } from 'solid-js';
import { Button, type ButtonProps } from '../../ui/button';
import { ConfirmDialog, DialogButton } from '../../ui/dialog';
import { Notice } from '../../ui/notice';
import { createAction, createAttempt } from './create-action';
import { describeProblem } from './problems';

/** Runs an action, and is busy meanwhile. */
export function ActionButton(props: ButtonProps & { run: () => Promise<unknown> }): JSX.Element {
  const [own, rest] = splitProps(props, ['run']);
  const action = createAction(() => own.run());
  return <Button {...rest} busy={action.pending()} onClick={() => void action.run()} />;
}

/** Asks `question` first, with `warning` under it. The dialog's button has the same label. */
export function ConfirmButton(
  props: ButtonProps & {
    question: string;
    warning: string;
    danger?: boolean;
    run: () => Promise<unknown>;
    children: string;
  },
): JSX.Element {
  const [own, rest] = splitProps(props, ['question', 'warning', 'danger', 'run']);
  const action = createAction((close: () => void) => own.run().then(close));
  const ask = (close: () => void): JSX.Element => (
    <ConfirmDialog
      title={own.question}
      confirm={props.children}
      danger={own.danger}
      busy={action.pending()}
      onConfirm={() => void action.run(close)}
      onClose={close}
    >
      <p>{own.warning}</p>
    </ConfirmDialog>
  );
  return <DialogButton {...rest} opens={ask} />;
}

/** Renders nothing while there is no problem. */
export function ProblemNotice(props: ComponentProps<typeof Notice> & { of: unknown }): JSX.Element {
  return (
    <Show when={props.of}>
      <Notice tone="bad" {...props}>
        <p>{describeProblem(props.of)}</p>
      </Notice>
    </Show>
  );
}

interface FormProps<Name extends string> {
  submit: string;
  /** Gets what was typed, by each field's `name`. */
  onSubmit: (typed: Record<Name, string>) => Promise<unknown>;
  children: JSX.Element;
}

/** Fields, the reason for a refusal, and the button. What was typed stays after a refusal. */
export function Form<Name extends string>(props: FormProps<Name>): JSX.Element {
  const attempt = createAttempt((form: HTMLFormElement) =>
    props.onSubmit(Object.fromEntries(new FormData(form)) as Record<Name, string>),
  );
  const submit = (event: Event & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    void attempt.run(event.currentTarget);
  };
  return (
    <form class="stack" onSubmit={submit}>
      {props.children}
      <ProblemNotice of={attempt.problem()} />
      <Button type="submit" variant="primary" busy={attempt.pending()}>
        {props.submit}
      </Button>
    </form>
  );
}
