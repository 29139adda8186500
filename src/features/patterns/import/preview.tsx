import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import { codeKey } from '../../../pack/code';
import type { Collection } from '../../../pack/import/collection';
import type { PlacedPattern } from '../../../pack/import/known-photos';
import type { CodeSource } from '../../../pack/import/layout';
import { isNamedAsSheet } from '../../../pack/import/names';
import { planPhotoTree, type PhotoTree } from '../../../pack/import/photo-tree';
import { readLibraryPatterns } from '../../../store/library/photo-import';
import { Button } from '../../../ui/button';
import { SelectField, Toggle } from '../../../ui/fields';
import { GrowingList } from '../../../ui/keyed';
import { Notice, Stat } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { ProgressBar } from '../../../ui/progress';
import { createLive } from '../../common/create-live';
import { text as patternsText } from '../messages';
import { createComparison } from './create-comparison';
import { FoundSheets, MOST_SHEETS_OFFERED } from './found-sheets';
import styles from './import.module.css';
import { text } from './messages';
import { SkippedList } from './skipped-list';

interface PreviewProps {
  collection: Collection;
  /** Replaces the collection, or without one goes back. */
  onCollection: (collection?: Collection) => void;
  /** The admin leaves for the import of a sheet. */
  onSheet: () => void;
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

/** What the import will do with the photos of one code. */
function describe({ code, into, photos }: PlacedPattern, isNew: boolean, swatches: number): string {
  const holders = [...new Set(photos.flatMap(({ holder }) => holder?.code ?? []))];
  const fresh = photos.filter(({ holder }) => !holder).length;
  if (fresh === 0)
    return codeKey(holders.join()) === codeKey(code)
      ? text().nothingToAdd
      : text().sameAs(holders.join(', '));
  const facts = [
    codeKey(into) === codeKey(code) ? isNew && text().newPattern : text().goesTo(into),
    fresh === photos.length ? patternsText().photoCount(fresh) : text().newOf(fresh, photos.length),
    swatches > 0 && text().swatchCount(swatches),
  ];
  return facts.filter(Boolean).join(' · ');
}

export function Preview(props: PreviewProps): JSX.Element {
  const [source, setSource] = createSignal<CodeSource>();
  const [leftOut, setLeftOut] = createSignal<ReadonlySet<string>>(new Set());
  const library = createLive(readLibraryPatterns);
  const tree = createMemo(() =>
    planPhotoTree([...props.collection.files.keys()], { source: source(), listed: library() }),
  );
  const chosen = createMemo(() => tree().patterns.filter(({ code }) => !leftOut().has(code)));
  const { placed, progress } = createComparison(() => props.collection, chosen, library);
  const knownCodes = createMemo(() => new Set(library()?.map(({ code }) => code)));
  const isNew = ({ into, photos }: PlacedPattern): boolean =>
    !knownCodes().has(into) && photos.some(({ holder }) => !holder);
  const countCodes = (patterns: PlacedPattern[]): string =>
    formatNumber(new Set(patterns.map(({ into }) => into)).size);
  const photoCount = createMemo(() => chosen().reduce((sum, { photos }) => sum + photos.length, 0));
  const sheets = createMemo(() =>
    tree()
      .skipped.filter(({ path, reason }) => reason === 'not-a-photo' && isNamedAsSheet(path))
      .slice(0, MOST_SHEETS_OFFERED),
  );
  const skipped = createMemo(() => tree().skipped.filter((file) => !sheets().includes(file)));
  const hintOf = (code: string): string => {
    const pattern = placed().get(code);
    if (!pattern) return text().leftOut;
    const colours = new Set(pattern.photos.flatMap(({ path }) => tree().colours.get(path) ?? []));
    return describe(pattern, isNew(pattern), colours.size);
  };
  const include = (code: string, isWanted: boolean): void =>
    void setLeftOut(
      (before) => new Set(isWanted ? [...before].filter((other) => other !== code) : [...before, code]),
    );
  return (
    <Show when={library()}>
      <FoundSheets
        collection={props.collection}
        paths={sheets().map(({ path }) => path)}
        onLeave={props.onSheet}
      />
      <Card title={props.collection.name} lead={text().previewLead}>
        <Show
          when={tree().patterns.length > 0}
          fallback={
            <Notice tone="bad" title={text().nothing}>
              {text().nothingLead}
            </Notice>
          }
        >
          <div class={styles.figures}>
            <Stat label={text().patterns} value={countCodes([...placed().values()])} />
            <Stat label={text().newPatterns} value={countCodes([...placed().values()].filter(isNew))} />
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
        <Show when={progress()}>{(now) => <ProgressBar label={text().comparing} {...now()} />}</Show>
        <GrowingList
          items={tree().patterns}
          keyOf={({ code }) => code}
          first={8}
          step={100}
          label={patternsText().patterns}
          class={styles.lines}
        >
          {(pattern) => (
            <Toggle
              label={pattern().code}
              hint={hintOf(pattern().code)}
              value={!leftOut().has(pattern().code)}
              onValue={(isWanted) => include(pattern().code, isWanted)}
            />
          )}
        </GrowingList>
        <div class={`row ${styles.actions}`}>
          <Button onClick={() => props.onCollection()}>{text().chooseOther}</Button>
          <Show when={photoCount() > 0}>
            <Button variant="primary" onClick={() => props.onStart({ ...tree(), patterns: chosen() })}>
              {text().start(photoCount())}
            </Button>
          </Show>
        </div>
      </Card>
      <SkippedList title={text().willSkip} skipped={skipped()} />
    </Show>
  );
}
