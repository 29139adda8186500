import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { formatScore } from '../../../i18n/format';
import type { Cutoffs, MatchingSettings } from '../../../matching/types';
import { cutoffsOf } from '../../../matching/verdict';
import { readSettings, writeSettings } from '../../../store/library/settings';
import { Button } from '../../../ui/button';
import { SelectField, Slider, Toggle } from '../../../ui/fields';
import { Card, Page } from '../../../ui/page';
import { Loading } from '../../../ui/progress';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { DeviceCard } from './device-card';
import { text } from './messages';
import { compareCutoffs, replayableScans } from './replay';
import { ReplayCard } from './replay-card';
import styles from './settings.module.css';

type Changes = Partial<MatchingSettings>;

const HIGHEST: Cutoffs = { threshold: 1, margin: 0.3 };

/** Moving the slider leaves the automatic value; the switch returns to it. */
function CutoffField(props: {
  name: keyof Cutoffs;
  draft: MatchingSettings;
  onChange: (changes: Changes) => void;
}): JSX.Element {
  const value = (): number => cutoffsOf(props.draft)[props.name];
  const set = (next: number | null): void => props.onChange({ [props.name]: next });
  return (
    <div class={styles.cutoff}>
      <Slider
        label={text()[props.name]}
        hint={text()[`${props.name}Hint`]}
        min={0}
        max={Math.max(HIGHEST[props.name], value())}
        step={0.01}
        shown={formatScore(value())}
        value={value()}
        onValue={set}
      />
      <Toggle
        label={text().automatic[props.name]}
        value={props.draft[props.name] === null}
        onValue={(automatic) => set(automatic ? null : value())}
      />
    </div>
  );
}

/** Changes are tried on recent scans first, and reach the floor only when applied. */
function MatchingSettingsForm(props: { saved: MatchingSettings }): JSX.Element {
  const [changes, setChanges] = createSignal<Changes>({});
  const draft = createMemo(() => ({ ...props.saved, ...changes() }));
  const change = (more: Changes): Changes => setChanges({ ...changes(), ...more });
  const isChanged = (): boolean => JSON.stringify(draft()) !== JSON.stringify(props.saved);
  const recent = createLive(() => props.saved.rule, replayableScans);
  const changesScores = (): boolean =>
    draft().rule !== props.saved.rule || draft().colourDecides !== props.saved.colourDecides;
  const comparison = createMemo(() => {
    const scans = recent();
    if (changesScores() || !scans?.length) return undefined;
    return compareCutoffs(scans, cutoffsOf(props.saved), cutoffsOf(draft()));
  });
  const apply = async (): Promise<void> => {
    const before = props.saved;
    await writeSettings(changes());
    setChanges({});
    offerUndo(text().applied, () => writeSettings(before));
  };
  return (
    <div class="stack">
      <div class="columns">
        <Card title={text().matching} lead={text().matchingLead}>
          <CutoffField name="threshold" draft={draft()} onChange={change} />
          <CutoffField name="margin" draft={draft()} onChange={change} />
          <Toggle
            label={text().colour}
            hint={text().colourHint}
            value={draft().colourDecides}
            onValue={(colourDecides) => change({ colourDecides })}
          />
          <SelectField
            label={text().rule}
            options={text().rules}
            value={draft().rule}
            // Cutoffs set for one rule's scores mean nothing under the other.
            onValue={(rule) => change({ rule, threshold: null, margin: null })}
          />
        </Card>
        <ReplayCard
          comparison={comparison()}
          threshold={cutoffsOf(draft()).threshold}
          otherwise={changesScores() ? text().otherScores : text().noReplay}
        />
      </div>
      <Show when={isChanged()}>
        <div class={styles.unapplied}>
          <strong class="small" role="status">
            {comparison() ? text().changed(comparison()!.changed) : text().unapplied}
          </strong>
          <Button onClick={() => setChanges({})}>{text().discard}</Button>
          <ActionButton variant="primary" run={apply}>
            {text().apply}
          </ActionButton>
        </div>
      </Show>
    </div>
  );
}

export default function MatchingPage(): JSX.Element {
  const settings = createLive(readSettings);
  return (
    <Page title={text().title} back="/more">
      <Show when={settings()} fallback={<Loading />}>
        {(saved) => (
          <>
            <MatchingSettingsForm saved={saved()} />
            <DeviceCard />
          </>
        )}
      </Show>
    </Page>
  );
}
