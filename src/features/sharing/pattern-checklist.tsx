import { createMemo, createSignal, type JSX } from 'solid-js';
import { listPatterns } from '../../store/library/patterns';
import { Button } from '../../ui/button';
import { GrowingList } from '../../ui/keyed';
import { createLive } from '../common/create-live';
import { PatternThumbnail } from '../common/stored-photos';
import { searchPatterns } from '../patterns/search';
import { SearchField } from '../patterns/search-field';
import { text } from './export-messages';
import styles from './sharing.module.css';

export function PatternChecklist(props: {
  chosen: string[];
  onChosen: (ids: string[]) => void;
}): JSX.Element {
  const patterns = createLive(listPatterns);
  const [query, setQuery] = createSignal('');
  const found = createMemo(() => searchPatterns(patterns() ?? [], query()));
  const tick = (ids: string[]): void => props.onChosen([...new Set([...props.chosen, ...ids])]);
  const untick = (id: string): void => props.onChosen(props.chosen.filter((other) => other !== id));
  return (
    <div class="stack-tight">
      <SearchField query={query()} onQuery={setQuery} />
      <div class={`stack-tight ${styles.checklist}`}>
        <GrowingList items={found()} keyOf={({ id }) => id} step={20} onScroll resetOn={query()}>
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
        </GrowingList>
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
