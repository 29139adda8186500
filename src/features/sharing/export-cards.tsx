import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { formatDateTime } from '../../i18n/format';
import { deviceName } from '../../store/device';
import { lastBackup, unsavedWork } from '../../store/library/backups';
import { listPatterns } from '../../store/library/patterns';
import { Button } from '../../ui/button';
import { SelectField, Toggle } from '../../ui/fields';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { createLive } from '../common/create-live';
import { fileName } from '../common/save-file';
import { PatternThumbnail } from '../common/stored-photos';
import { searchPatterns } from '../patterns/search';
import { FoundPatterns, SearchField } from '../patterns/search-field';
import { ExportButton } from './export-button';
import { text } from './messages';
import styles from './sharing.module.css';

function PatternChecklist(props: { chosen: string[]; onChosen: (ids: string[]) => void }): JSX.Element {
  const patterns = createLive(listPatterns);
  const [query, setQuery] = createSignal('');
  const found = createMemo(() => searchPatterns(patterns() ?? [], query()));
  const tick = (ids: string[]): void => props.onChosen([...new Set([...props.chosen, ...ids])]);
  const untick = (id: string): void => props.onChosen(props.chosen.filter((other) => other !== id));
  return (
    <div class="stack-tight">
      <SearchField query={query()} onQuery={setQuery} />
      <div class={`stack-tight ${styles.checklist}`}>
        <FoundPatterns items={found()} query={query()}>
          {(pattern) => (
            <label class={styles.choice}>
              <input
                type="checkbox"
                checked={props.chosen.includes(pattern().id)}
                onChange={({ currentTarget }) =>
                  currentTarget.checked ? tick([pattern().id]) : untick(pattern().id)
                }
              />
              <PatternThumbnail patternId={pattern().id} size={40} />
              <span class="grow truncate">
                <strong>{pattern().code}</strong> <span class="muted small">{pattern().name}</span>
              </span>
            </label>
          )}
        </FoundPatterns>
      </div>
      <div class="row">
        <Button variant="quiet" onClick={() => tick(found().map(({ id }) => id))}>
          {text().tickFound(found().length)}
        </Button>
        <Button variant="quiet" onClick={() => props.onChosen([])}>
          {text().tickNone}
        </Button>
      </div>
    </div>
  );
}

export function ExportCard(): JSX.Element {
  const [kind, setKind] = createSignal<'full' | 'light' | 'leathermatch'>('full');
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
        options={text().kinds}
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

export function BackupCard(): JSX.Element {
  const latest = createLive(lastBackup);
  const unsaved = createLive(unsavedWork);
  const device = createLive(deviceName.read);
  return (
    <Card title={text().backupTitle} lead={text().backupLead}>
      <Show when={unsaved()}>
        {(work) => (
          <Notice tone="warn">
            <p>{text().unsaved(formatDateTime(work().since))}</p>
          </Notice>
        )}
      </Show>
      <Show when={latest()} fallback={<p class="muted">{text().neverBackedUp}</p>}>
        {(backup) => <p class="muted">{text().lastBackup(formatDateTime(backup().at))}</p>}
      </Show>
      <ExportButton
        large
        label={text().saveBackup}
        variant={unsaved() ? 'primary' : 'secondary'}
        request={() => ({ kind: 'backup' })}
        name={() => fileName(['backup', device() ?? ''], 'json')}
      />
    </Card>
  );
}
