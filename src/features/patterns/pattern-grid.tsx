import { A, useSearchParams } from '@solidjs/router';
import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import type { PatternSummary } from '../../store/library/patterns';
import { GrowingList } from '../../ui/keyed';
import { Badge } from '../../ui/notice';
import { PatternThumbnail } from '../common/stored-photos';
import { patternAddress } from './addresses';
import { text } from './messages';
import { searchPatterns } from './search';
import { SearchField } from './search-field';
import styles from './tiles.module.css';

function PatternTile(props: { pattern: PatternSummary; library: string }): JSX.Element {
  return (
    <A href={patternAddress(props.pattern.id, props.library)} class={styles.tile}>
      <PatternThumbnail patternId={props.pattern.id} />
      <strong>{props.pattern.code}</strong>
      <Show when={props.pattern.name}>
        <span class="small truncate">{props.pattern.name}</span>
      </Show>
      <span class="muted small">{text().photoCount(props.pattern.referenceCount)}</span>
      <Show when={props.pattern.demo}>
        <span class={styles.corner}>
          <Badge>{text().generated}</Badge>
        </span>
      </Show>
    </A>
  );
}

/** `library` is the route that the patterns' pages are under. `children` stand beside the count. */
export function PatternGrid(props: {
  patterns: PatternSummary[];
  library: string;
  children?: JSX.Element;
}): JSX.Element {
  const [parameters, setParameters] = useSearchParams<{ q: string }>();
  // The address keeps the search for the way back, but follows too late to drive the field.
  const [query, setQuery] = createSignal(String(parameters.q ?? ''));
  const search = (typed: string): void => {
    setQuery(typed);
    setParameters({ q: typed }, { replace: true });
  };
  const found = createMemo(() => searchPatterns(props.patterns, query()));
  return (
    <>
      <SearchField query={query()} onQuery={search} />
      <div class="row">
        <p class="grow muted small" role="status">
          {found().length > 0 ? text().patternCount(found().length) : text().nothingFound(query())}
        </p>
        {props.children}
      </div>
      <GrowingList
        items={found()}
        keyOf={({ id }) => id}
        step={24}
        onScroll
        resetOn={query()}
        label={text().patterns}
        class={styles.tiles}
      >
        {(pattern) => <PatternTile pattern={pattern()} library={props.library} />}
      </GrowingList>
    </>
  );
}
