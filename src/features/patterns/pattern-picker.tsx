import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { findPatternByCode, listPatterns, type PatternSummary } from '../../store/library/patterns';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Notice } from '../../ui/notice';
import { Loading } from '../../ui/progress';
import { createAction } from '../common/create-action';
import { createLive } from '../common/create-live';
import { PatternThumbnail } from '../common/stored-photos';
import { text } from './messages';
import styles from './pattern-picker.module.css';
import { searchPatterns } from './search';
import { FoundPatterns, SearchField } from './search-field';

interface PatternPickerProps {
  onPick: (pattern: PatternSummary) => void;
  /** The id of a pattern that is not on offer. */
  except?: string;
  /** The ids of the likely choices, which come first. */
  suggested?: string[];
}

export async function patternWithCode(spellings: string[]): Promise<PatternSummary | undefined> {
  return (await Promise.all(spellings.map(findPatternByCode))).find(Boolean);
}

export function NoSuchCode(props: { code?: string }): JSX.Element {
  return (
    <Show when={props.code}>
      <Notice tone="bad">
        {text().noSuchCode}: {props.code}
      </Notice>
    </Show>
  );
}

/** A search field above the patterns, each a button whose name starts with its code. */
export function PatternPicker(props: PatternPickerProps): JSX.Element {
  const patterns = createLive(listPatterns);
  const [query, setQuery] = createSignal('');
  const offered = createMemo(() => {
    const all = (patterns() ?? []).filter(({ id }) => id !== props.except);
    const likely = (props.suggested ?? []).flatMap((id) => all.find((pattern) => pattern.id === id) ?? []);
    return [...new Set([...likely, ...all])];
  });
  const found = createMemo(() => searchPatterns(offered(), query()));
  const [missed, setMissed] = createSignal<string>();
  // Only by its whole code: AB-1 must not choose AB-10.
  const pickByCode = createAction(async (spellings: string[]) => {
    const pattern = await patternWithCode(spellings);
    if (pattern && pattern.id !== props.except) props.onPick(pattern);
    else if (!pattern) setMissed(query().trim());
  });
  const search = (typed: string): void => {
    setQuery(typed);
    setMissed();
  };
  return (
    <div class="stack-tight">
      <SearchField query={query()} onQuery={search} onCode={pickByCode.run} />
      <NoSuchCode code={missed()} />
      <Show when={patterns()} fallback={<Loading />}>
        <div class={`stack-tight ${styles.choices}`}>
          <p class="muted" role="status" hidden={found().length > 0}>
            {offered().length > 0 ? text().nothingFound(query()) : text().noOthers}
          </p>
          <FoundPatterns items={found()} query={query()} class={styles.list}>
            {(pattern) => (
              <button type="button" class={styles.choice} onClick={() => props.onPick(pattern())}>
                <PatternThumbnail patternId={pattern().id} size={52} />
                <span class="grow">
                  <strong>{pattern().code}</strong>{' '}
                  <span class="muted small truncate">
                    {pattern().name || text().photoCount(pattern().referenceCount)}
                  </span>
                </span>
              </button>
            )}
          </FoundPatterns>
        </div>
      </Show>
    </div>
  );
}

/** `children` go above the picker. */
export function PickerDialog(
  props: PatternPickerProps & { title: string; onClose: () => void; children?: JSX.Element },
): JSX.Element {
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      {props.children}
      <PatternPicker {...props} />
    </Dialog>
  );
}

/** What was picked, and the way back to the picker. */
export function PickedPattern(props: {
  patternId?: string;
  code: string;
  onChange: () => void;
  focused?: boolean;
}): JSX.Element {
  return (
    <div class="row">
      {props.patternId && <PatternThumbnail patternId={props.patternId} size={64} />}
      <strong class="grow">{props.code}</strong>
      <Button
        ref={(button) => props.focused && queueMicrotask(() => button.focus())}
        onClick={() => props.onChange()}
      >
        {text().change}
      </Button>
    </div>
  );
}
