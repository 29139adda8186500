import Check from 'lucide-solid/icons/check';
import Minus from 'lucide-solid/icons/minus';
import Stethoscope from 'lucide-solid/icons/stethoscope';
import X from 'lucide-solid/icons/x';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { engine } from '../../../engine/bridge';
import type { SelfTest, SelfTestCheck } from '../../../engine/types';
import { Button } from '../../../ui/button';
import { Badge, Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { Facts, type Fact } from '../../../ui/table';
import { createAction } from '../../common/create-action';
import { text } from './page-messages';

const CHECKS: SelfTestCheck[] = ['model', 'photos', 'library'];

const BADGES = {
  passed: { tone: 'good', icon: Check },
  failed: { tone: 'bad', icon: X },
  skipped: { tone: 'neutral', icon: Minus },
} as const;

function rowsOf(result: SelfTest): Fact[] {
  return CHECKS.map((check) => [
    text().checks[check],
    <Badge {...BADGES[result[check]]}>{text().outcomes[result[check]]}</Badge>,
  ]);
}

export function SelfTestCard(): JSX.Element {
  const [result, setResult] = createSignal<SelfTest>();
  const test = createAction(async () => setResult(await engine.selfTest()));
  return (
    <Card title={text().selfTest} lead={text().selfTestLead}>
      <Button icon={Stethoscope} busy={test.pending()} onClick={() => void test.run()}>
        {text().runSelfTest}
      </Button>
      <Show when={!test.pending() && result()}>
        {(current) => (
          <div class="stack" role="status">
            <Facts rows={rowsOf(current())} />
            <For each={CHECKS.filter((check) => current()[check] === 'failed')}>
              {(check) => <Notice tone="bad">{text().remedies[check]}</Notice>}
            </For>
          </div>
        )}
      </Show>
    </Card>
  );
}
