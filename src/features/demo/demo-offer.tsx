import Sparkles from 'lucide-solid/icons/sparkles';
import { Show, type JSX } from 'solid-js';
import { Button } from '../../ui/button';
import { Card } from '../../ui/page';
import { ProgressBar } from '../../ui/progress';
import { mayAdminister } from '../accounts/session';
import { addingDemo, demoProgress } from './demo-state';
import { text } from './messages';

export function DemoOffer(): JSX.Element {
  const button = (
    <Button icon={Sparkles} large busy={addingDemo.pending()} onClick={() => void addingDemo.run()}>
      {text().add}
    </Button>
  );
  return (
    <Show when={mayAdminister()}>
      <Card title={text().offer} lead={text().offerLead}>
        <Show when={demoProgress()} fallback={button}>
          {(progress) => <ProgressBar label={text().adding} {...progress()} />}
        </Show>
      </Card>
    </Show>
  );
}
