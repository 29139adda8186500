import { useSearchParams } from '@solidjs/router';
import ChevronLeft from 'lucide-solid/icons/chevron-left';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import Download from 'lucide-solid/icons/download';
import Funnel from 'lucide-solid/icons/funnel';
import SearchX from 'lucide-solid/icons/search-x';
import { createMemo, createSignal, Index, Match, Show, Switch, type JSX } from 'solid-js';
import {
  exportLog,
  readLogPage,
  type LogCursor,
  type LogFilter,
  type LogPage,
} from '../../store/records/log';
import { MOST_SCANS, retentionDays } from '../../store/records/log-limits';
import type { ScanRow } from '../../store/records/scan-rows';
import { Button } from '../../ui/button';
import { EmptyState } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { ActionButton } from '../common/controls';
import { createLive } from '../common/create-live';
import { fileName, saveFile } from '../common/save-file';
import { cursorIn, filterIn, queryOf } from './log-address';
import { logAsCsv } from './log-csv';
import { LogFilters } from './log-filters';
import { LogRow } from './log-row';
import styles from './log.module.css';
import { text } from './messages';
import { NoScans } from './parts';
import { ScanDetails } from './scan-details';

const PAGE_SIZE = 25;

function Rows(props: { page: LogPage; onTurn: (cursor: LogCursor) => void }): JSX.Element {
  let list!: HTMLUListElement;
  const [opened, setOpened] = createSignal<ScanRow>();
  const turn = (cursor: LogCursor | null): void => {
    if (cursor) props.onTurn(cursor);
    list.focus({ preventScroll: true });
    list.scrollIntoView();
  };
  return (
    <>
      <ul ref={list} class={`plain-list ${styles.list}`} tabindex="-1" aria-label={text().log}>
        <Index each={props.page.rows}>
          {(scan) => (
            <li>
              <LogRow scan={scan()} onOpen={() => setOpened(scan())} />
            </li>
          )}
        </Index>
      </ul>
      <nav class={styles.pages} aria-label={text().pages} hidden={!props.page.newer && !props.page.older}>
        <Button icon={ChevronLeft} disabled={!props.page.newer} onClick={() => turn(props.page.newer)}>
          {text().newer}
        </Button>
        <Button icon={ChevronRight} disabled={!props.page.older} onClick={() => turn(props.page.older)}>
          {text().older}
        </Button>
      </nav>
      <Show when={opened()} keyed>
        {(scan) => <ScanDetails scan={scan} onClose={() => setOpened()} />}
      </Show>
    </>
  );
}

export default function LogScreen(): JSX.Element {
  const [query, setQuery] = useSearchParams();
  const filter = createMemo(() => filterIn(query));
  const filterCount = (): number => Object.values(filter()).filter(Boolean).length;
  const setFilter = (next: LogFilter): void => setQuery(queryOf(next), { replace: true });
  // On a phone the filters would push the scans off the first screen.
  const [filtersOpen, setFiltersOpen] = createSignal(matchMedia('(min-width: 720px)').matches);
  const days = createLive(() => retentionDays.read());
  const page = createLive(
    () => ({ filter: filter(), cursor: cursorIn(query) }),
    (wanted) => readLogPage(wanted.filter, PAGE_SIZE, wanted.cursor),
  );
  const save = async (): Promise<void> =>
    saveFile(await logAsCsv(exportLog(filter())), fileName(['log'], 'csv'));

  return (
    <Page
      title={text().log}
      lead={days() ? text().retention(days()!, MOST_SCANS) : undefined}
      actions={
        <>
          <Button icon={Funnel} aria-expanded={filtersOpen()} onClick={() => setFiltersOpen(!filtersOpen())}>
            {text().filters(filterCount())}
          </Button>
          <ActionButton icon={Download} disabled={!page()?.rows.length} run={save}>
            {text().exportCsv}
          </ActionButton>
        </>
      }
    >
      <Show when={filtersOpen()}>
        <Card>
          <LogFilters filter={filter()} onFilter={setFilter} />
          <Show when={filterCount() > 0}>
            <Button variant="quiet" onClick={() => setFilter({})}>
              {text().clearFilters}
            </Button>
          </Show>
        </Card>
      </Show>
      <Switch fallback={<NoScans title={text().noScans} />}>
        <Match when={!page()}>
          <Loading />
        </Match>
        <Match when={page()?.rows[0] && page()}>
          {(shown) => <Rows page={shown()} onTurn={(cursor) => setQuery(queryOf(filter(), cursor))} />}
        </Match>
        <Match when={filterCount() > 0}>
          <EmptyState icon={SearchX} title={text().nothingFits} />
        </Match>
      </Switch>
    </Page>
  );
}
