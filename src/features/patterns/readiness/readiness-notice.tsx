import { For, Show, type JSX } from 'solid-js';
import { ButtonLink } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { patternAddress } from '../addresses';
import { createReadiness } from './create-readiness';
import { text } from './messages';
import type { Readiness } from './readiness';
import { ReadinessMark } from './readiness-mark';
import { TONES, wordsOf } from './wording';

function Advice(props: { of: Readiness; library: string }): JSX.Element {
  return (
    <Notice tone={TONES[props.of.state]} title={wordsOf(props.of)}>
      <Show when={props.of.state === 'untaught'}>
        <p>{text().untaughtAdvice}</p>
      </Show>
      <For each={props.of.rivals}>
        {({ code, corrected }) => <p>{corrected ? text().corrected(code) : text().lookAlike(code)}</p>}
      </For>
      <Show when={props.of.needsAnotherDye}>
        <p>{text().needsDyeAdvice}</p>
      </Show>
      <Show when={props.of.rivals.length > 0}>
        <div class="stack-tight">
          <p>{text().confusedAdvice}</p>
          <div class="row">
            <For each={props.of.rivals}>
              {({ id, code }) => (
                <ButtonLink href={patternAddress(id, props.library)}>{text().open(code)}</ButtonLink>
              )}
            </For>
          </div>
        </div>
      </Show>
    </Notice>
  );
}

/** On a pattern's page: whether it is ready, and for an admin what would make it so. */
export function ReadinessNotice(props: {
  patternId: string;
  library: string;
  editable: boolean;
}): JSX.Element {
  const all = createReadiness();
  const readiness = (): Readiness | undefined => all()?.get(props.patternId);
  return (
    <Show
      when={props.editable && readiness()?.state !== 'ready' && readiness()}
      fallback={<ReadinessMark of={readiness()} />}
    >
      {(unready) => <Advice of={unready()} library={props.library} />}
    </Show>
  );
}
