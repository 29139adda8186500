import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import { codeKey } from '../../../pack/code';
import type { Collection } from '../../../pack/import/collection';
import type { CodeSource } from '../../../pack/import/layout';
import { planPhotoTree, type PhotoTree } from '../../../pack/import/photo-tree';
import { listPatterns } from '../../../store/library/patterns';
import { Button } from '../../../ui/button';
import { SelectField } from '../../../ui/fields';
import { GrowingList } from '../../../ui/keyed';
import { Badge, Notice, Stat } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { createLive } from '../../common/create-live';
import { text as patternsText } from '../messages';
import styles from './import.module.css';
import { text } from './messages';
import { SkippedList } from './skipped-list';

interface PreviewProps {
  collection: Collection;
  /** Replaces the collection, or without one goes back. */
  onCollection: (collection?: Collection) => void;
  onStart: (tree: PhotoTree) => void;
}

function SourceChoice(props: { tree: PhotoTree; onSource: (source: CodeSource) => void }): JSX.Element {
  const taken = (): string[] => props.tree.patterns.slice(0, 3).map(({ code }) => code);
  const options = (): { value: CodeSource; label: string }[] => {
    const { choices, source } = props.tree;
    // Photos that lie loose under a camera's names have no level, and their names are not taken unasked.
    const none = choices.some((choice) => choice.source === source) ? [] : [{ value: source, label: '–' }];
    return none.concat(
      choices.map(({ source: value, examples }) => ({
        value,
        label: text()[value === 'names' ? 'fileNames' : 'folders'](examples.join(', ')),
      })),
    );
  };
  return (
    <Show when={props.tree.choices.length > 0}>
      <Show when={props.tree.ambiguous && taken().length > 0}>
        <Notice tone="warn" title={text().ambiguous(taken().join(', '))}>
          {text().ambiguousLead}
        </Notice>
      </Show>
      <SelectField
        label={text().source}
        options={options()}
        value={props.tree.source}
        onValue={props.onSource}
      />
    </Show>
  );
}

export function Preview(props: PreviewProps): JSX.Element {
  const [source, setSource] = createSignal<CodeSource>();
  const tree = createMemo(() => planPhotoTree([...props.collection.files.keys()], { source: source() }));
  const knownKeys = createLive(async () => new Set((await listPatterns()).map(({ code }) => codeKey(code))));
  const isNew = ({ code }: { code: string }): boolean => knownKeys()?.has(codeKey(code)) === false;
  const photoCount = createMemo(() => tree().patterns.reduce((sum, { photos }) => sum + photos.length, 0));
  return (
    <>
      <Card title={props.collection.name} lead={text().previewLead}>
        <Show
          when={photoCount() > 0}
          fallback={
            <Notice tone="bad" title={text().nothing}>
              {text().nothingLead}
            </Notice>
          }
        >
          <div class={styles.figures}>
            <Stat label={text().patterns} value={formatNumber(tree().patterns.length)} />
            <Stat label={text().newPatterns} value={formatNumber(tree().patterns.filter(isNew).length)} />
            <Stat label={text().photos} value={formatNumber(photoCount())} />
          </div>
        </Show>
        <SourceChoice tree={tree()} onSource={setSource} />
        <Show when={props.collection.names}>
          {(names) => (
            <SelectField
              label={text().encoding}
              hint={text().encodingHint}
              options={text().encodings}
              value={names().encoding}
              onValue={(encoding) => props.onCollection(names().readAs(encoding))}
            />
          )}
        </Show>
        <GrowingList
          items={tree().patterns}
          keyOf={({ code }) => code}
          step={8}
          label={patternsText().patterns}
          class={styles.lines}
        >
          {(pattern) => (
            <div class="row">
              <strong class="grow">{pattern().code}</strong>
              <Show when={isNew(pattern())}>
                <Badge tone="good">{text().newPattern}</Badge>
              </Show>
              <span class="muted small">{patternsText().photoCount(pattern().photos.length)}</span>
            </div>
          )}
        </GrowingList>
        <div class={`row ${styles.actions}`}>
          <Button onClick={() => props.onCollection()}>{text().chooseOther}</Button>
          <Show when={photoCount() > 0}>
            <Button variant="primary" onClick={() => props.onStart(tree())}>
              {text().start(photoCount())}
            </Button>
          </Show>
        </div>
      </Card>
      <SkippedList title={text().willSkip} skipped={tree().skipped} />
    </>
  );
}
