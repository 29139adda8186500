import Sparkles from 'lucide-solid/icons/sparkles';
import { Show, type JSX } from 'solid-js';
import { removeDemo } from '../../store/library/demo';
import { Button, type ButtonProps } from '../../ui/button';
import { ProgressBar } from '../../ui/progress';
import { showToast } from '../../ui/toast';
import { ActionButton } from '../common/controls';
import { mayAdminister } from '../common/session';
import { addingDemo, demoProgress } from './add-demo';
import { text } from './messages';

export function DemoButton(props: Pick<ButtonProps, 'variant'>): JSX.Element {
  const button = (
    <Button
      variant={props.variant}
      icon={Sparkles}
      large
      busy={addingDemo.pending()}
      onClick={() => void addingDemo.run()}
    >
      {text().add}
    </Button>
  );
  return (
    <Show when={demoProgress()} fallback={button}>
      {(progress) => <ProgressBar label={text().adding} {...progress()} />}
    </Show>
  );
}

export function RemoveDemoButton(): JSX.Element {
  return (
    <Show when={mayAdminister()}>
      <ActionButton variant="quiet" run={() => removeDemo().then(() => showToast(text().removed))}>
        {text().remove}
      </ActionButton>
    </Show>
  );
}
