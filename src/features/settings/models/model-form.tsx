import { createSignal, Index, Show, type JSX } from 'solid-js';
import { testModel } from '../../../engine/models';
import type { ModelFacts, ModelTrial } from '../../../engine/worker/own-model';
import { formatMilliseconds } from '../../../i18n/format';
import { Button } from '../../../ui/button';
import { SelectField, TextField } from '../../../ui/fields';
import { Notice } from '../../../ui/notice';
import { Facts } from '../../../ui/table';
import type { ModelManifest } from '../../../vision/manifest';
import { createAction } from '../../common/create-action';
import { describeProblem } from '../../common/problems';
import { choicesOf, firstDraft, PRESETS, withPreset, type Draft } from './draft';
import { text } from './form-messages';

interface ModelFormProps {
  file: File;
  facts: ModelFacts;
  onUse: (manifest: ModelManifest) => void;
}

export function ModelForm(props: ModelFormProps): JSX.Element {
  const [draft, setDraft] = createSignal(firstDraft(props.facts.manifest));
  const [result, setResult] = createSignal<{ of: Draft; trial?: ModelTrial; problem?: unknown }>();
  const change = (changes: Partial<Draft>): void => void setDraft({ ...draft(), ...changes });
  // A test holds for the choices that it ran with, and for no others.
  const tested = (): ReturnType<typeof result> => (result()?.of === draft() ? result() : undefined);
  const test = createAction(async (of: Draft) => {
    try {
      setResult({ of, trial: await testModel(props.file, choicesOf(of)) });
    } catch (problem) {
      setResult({ of, problem });
    }
  });
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    void test.run(draft());
  };
  const channelFields = (field: 'mean' | 'deviation'): JSX.Element => (
    <div class="columns" style={{ '--column': '96px' }}>
      <Index each={draft()[field]}>
        {(value, channel) => (
          <TextField
            label={text().channel(text()[field], draft()[field].length === 1 ? undefined : channel)}
            type="number"
            step="any"
            required
            value={value()}
            onValue={(next) => change({ preset: 'custom', [field]: draft()[field].with(channel, next) })}
          />
        )}
      </Index>
    </div>
  );

  return (
    <form class="stack" onSubmit={submit}>
      <Facts
        rows={[
          [text().file, props.file.name],
          [text().input, props.facts.input],
        ]}
      />
      <div class="columns" style={{ '--column': '240px' }}>
        <SelectField
          label={text().output}
          options={props.facts.outputs.map(({ name, description }) => ({ value: name, label: description }))}
          value={draft().output}
          onValue={(output) => change({ output })}
        />
        <SelectField
          label={text().layout}
          options={(['chw', 'hwc'] as const).map((value) => ({ value, label: text().layouts[value] }))}
          value={draft().layout}
          onValue={(layout) => change({ layout })}
        />
        <SelectField
          label={text().preset}
          options={PRESETS.map((value) => ({ value, label: text().presets[value] }))}
          value={draft().preset}
          onValue={(preset) => setDraft(withPreset(draft(), preset))}
        />
        <SelectField
          label={text().fit}
          options={(['crop', 'squash'] as const).map((value) => ({ value, label: text().fits[value] }))}
          value={draft().fit}
          disabled={draft().preset === 'leathermatch'}
          onValue={(fit) => change({ fit })}
        />
        <Show when={props.facts.takesAnySize}>
          <TextField
            label={text().side}
            type="number"
            required
            value={draft().side}
            onValue={(side) => change({ side })}
          />
        </Show>
      </div>
      {channelFields('mean')}
      {channelFields('deviation')}
      <Show when={tested()?.problem}>
        {(problem) => <Notice tone="bad">{describeProblem(problem())}</Notice>}
      </Show>
      <Show
        when={tested()?.trial}
        fallback={
          <Button type="submit" variant="primary" busy={test.pending()}>
            {text().test}
          </Button>
        }
      >
        {(trial) => (
          <>
            <Notice tone="good" title={text().passed}>
              {text().passedNote(
                trial().manifest.output.dimensions,
                formatMilliseconds(trial().milliseconds),
              )}
            </Notice>
            <Button variant="primary" onClick={() => props.onUse(trial().manifest)}>
              {text().use}
            </Button>
          </>
        )}
      </Show>
    </form>
  );
}
