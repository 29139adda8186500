import Gauge from 'lucide-solid/icons/gauge';
import Minus from 'lucide-solid/icons/minus';
import Stethoscope from 'lucide-solid/icons/stethoscope';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { engine } from '../../../engine/bridge';
import type { SelfTestCheck } from '../../../engine/types';
import { formatMilliseconds } from '../../../i18n/format';
import { Badge, Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { Facts } from '../../../ui/table';
import type { Icon } from '../../../ui/types';
import { ActionButton } from '../../common/controls';
import { GRADE_APPEARANCES } from '../../common/verdict-badge';
import { text } from './page-messages';

const CHECKS: SelfTestCheck[] = ['model', 'photos', 'library'];

const BADGES = { passed: GRADE_APPEARANCES.pass, failed: GRADE_APPEARANCES.fail, skipped: { icon: Minus } };

/** A card that runs something on request, and shows its result. */
function TrialCard<Result>(props: {
  title: string;
  lead: string;
  icon: Icon;
  action: string;
  run: () => Promise<Result>;
  children: (result: Result) => JSX.Element;
}): JSX.Element {
  const [done, setDone] = createSignal<{ result: Result }>();
  const run = async (): Promise<void> => {
    setDone();
    setDone({ result: await props.run() });
  };
  return (
    <Card title={props.title} lead={props.lead}>
      <ActionButton icon={props.icon} run={run}>
        {props.action}
      </ActionButton>
      <Show when={done()} keyed>
        {({ result }) => (
          <div class="stack" role="status">
            {props.children(result)}
          </div>
        )}
      </Show>
    </Card>
  );
}

export function SelfTestCard(): JSX.Element {
  return (
    <TrialCard
      title={text().selfTest}
      lead={text().selfTestLead}
      icon={Stethoscope}
      action={text().runSelfTest}
      run={() => engine.selfTest()}
    >
      {(result) => (
        <>
          <Facts
            rows={CHECKS.map((check) => [
              text().checks[check],
              <Badge {...BADGES[result[check]]}>{text().outcomes[result[check]]}</Badge>,
            ])}
          />
          <For each={CHECKS.filter((check) => result[check] === 'failed')}>
            {(check) => <Notice tone="bad">{text().remedies[check]}</Notice>}
          </For>
        </>
      )}
    </TrialCard>
  );
}

export function MeasureCard(): JSX.Element {
  const time = (milliseconds?: number): string | undefined =>
    milliseconds === undefined ? undefined : formatMilliseconds(milliseconds);
  return (
    <TrialCard
      title={text().speed}
      lead={text().speedLead}
      icon={Gauge}
      action={text().measure}
      run={() => engine.measure()}
    >
      {({ frame, scan, teaching, gpu }) => (
        <>
          <Facts
            rows={[
              [text().frame, time(frame)],
              [text().scan, time(scan)],
              [text().teaching, time(teaching)],
              [text().onProcessor, time(gpu?.figures?.wasm)],
              [text().onGraphics, time(gpu?.figures?.webgpu)],
            ]}
          />
          <p class="muted small">{text().gpu[gpu?.outcome ?? 'absent']}</p>
        </>
      )}
    </TrialCard>
  );
}
