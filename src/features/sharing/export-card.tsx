import { createSignal, Show, type JSX } from 'solid-js';
import { Card } from '../../ui/page';
import { SelectField, Toggle } from '../../ui/fields';
import { fileName } from '../common/save-file';
import { ExportButton } from './export-button';
import { text } from './export-messages';
import { PatternChecklist } from './pattern-checklist';

const KINDS = ['full', 'light', 'leathermatch'] as const;

export function ExportCard(): JSX.Element {
  const [kind, setKind] = createSignal<(typeof KINDS)[number]>('full');
  const [choosing, setChoosing] = createSignal(false);
  const [chosen, setChosen] = createSignal<string[]>([]);
  const name = (): string =>
    kind() === 'leathermatch'
      ? 'pattern_database.json'
      : fileName([choosing() ? 'patterns' : 'library', kind()], 'json');
  return (
    <Card title={text().exportTitle} lead={text().exportLead}>
      <SelectField
        label={text().kind}
        hint={text().kindHints[kind()]}
        options={KINDS.map((value) => ({ value, label: text().kinds[value] }))}
        value={kind()}
        onValue={setKind}
      />
      <Toggle label={text().onlyChosen} value={choosing()} onValue={setChoosing} />
      <Show when={choosing()}>
        <PatternChecklist chosen={chosen()} onChosen={setChosen} />
      </Show>
      <ExportButton
        label={choosing() ? text().exportChosen(chosen().length) : text().exportAll}
        disabled={choosing() && chosen().length === 0}
        request={() => ({ kind: kind(), patternIds: choosing() ? chosen() : undefined })}
        name={name}
      />
    </Card>
  );
}
