import FileUp from 'lucide-solid/icons/file-up';
import { createSignal, Index, Show, type JSX } from 'solid-js';
import { inspectModel, testModel } from '../../../engine/models';
import type { ModelFacts, ModelTrial } from '../../../engine/worker/own-model';
import { formatMilliseconds } from '../../../i18n/format';
import { Button } from '../../../ui/button';
import { SelectField, TextField } from '../../../ui/fields';
import { FileButton } from '../../../ui/file-button';
import { Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { Facts } from '../../../ui/table';
import type { ModelManifest } from '../../../vision/embedding/manifest';
import { ProblemNotice } from '../../common/controls';
import { createAction, createAttempt } from '../../common/create-action';
import { choicesOf, firstDraft, withPreset, type Draft } from './draft';
import { text } from './messages';

interface ModelFormProps {
  file: File;
  facts: ModelFacts;
  onUse: (manifest: ModelManifest) => void;
}

function ModelForm(props: ModelFormProps): JSX.Element {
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
          options={text().layouts}
          value={draft().layout}
          onValue={(layout) => change({ layout })}
        />
        <SelectField
          label={text().preset}
          options={text().presets}
          value={draft().preset}
          onValue={(preset) => setDraft(withPreset(draft(), preset))}
        />
        <SelectField
          label={text().fit}
          options={text().fits}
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
      <ProblemNotice of={tested()?.problem} />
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
              {text().useOwn}
            </Button>
          </>
        )}
      </Show>
    </form>
  );
}

interface OwnModelProps {
  /** The file whose form is open. */
  file: File | undefined;
  onFile: (file: File | undefined) => void;
  onUse: (manifest: ModelManifest) => void;
}

export function OwnModel(props: OwnModelProps): JSX.Element {
  const [facts, setFacts] = createSignal<ModelFacts>();
  const inspect = createAttempt(async (file: File) => {
    props.onFile(undefined);
    setFacts(await inspectModel(file));
    props.onFile(file);
  });
  return (
    <Card title={text().ownTitle} lead={text().ownLead}>
      <div class="row">
        <FileButton icon={FileUp} busy={inspect.pending()} onFiles={([file]) => void inspect.run(file!)}>
          {text().choose}
        </FileButton>
      </div>
      <ProblemNotice of={inspect.problem()} />
      <Show when={props.file} keyed>
        {(file) => <ModelForm file={file} facts={facts()!} onUse={props.onUse} />}
      </Show>
    </Card>
  );
}
