import { A, useSearchParams } from '@solidjs/router';
import FileSpreadsheet from 'lucide-solid/icons/file-spreadsheet';
import FolderInput from 'lucide-solid/icons/folder-input';
import LayoutGrid from 'lucide-solid/icons/layout-grid';
import { createMemo, createSignal, Match, Show, Switch, type JSX } from 'solid-js';
import { listPatterns, type PatternSummary } from '../../store/library/patterns';
import { ButtonLink } from '../../ui/button';
import { Badge, EmptyState } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { PrintButton } from '../../ui/paper';
import { Loading } from '../../ui/progress';
import { Segments } from '../../ui/segments';
import { createLive } from '../common/create-live';
import { useIsUnder } from '../common/route';
import { PatternThumbnail } from '../common/stored-photos';
import { DemoButton, RemoveDemoButton } from '../demo/demo-buttons';
import { text as demoText } from '../demo/messages';
import { patternAddress } from './addresses';
import { text } from './messages';
import { NewPatternButton } from './pattern-form';
import { createReadiness } from './readiness/create-readiness';
import { text as readinessText } from './readiness/messages';
import type { Readiness } from './readiness/readiness';
import { ReadinessList } from './readiness/readiness-list';
import { ReadinessMark } from './readiness/readiness-mark';
import { searchPatterns } from './search';
import { FoundPatterns, SearchField } from './search-field';
import { text as sheetsText } from './sheets/messages';
import { WaitingPatterns } from './sheets/waiting-patterns';
import styles from './tiles.module.css';

function PatternTile(props: {
  pattern: PatternSummary;
  library: string;
  readiness?: Readiness;
}): JSX.Element {
  return (
    <A href={patternAddress(props.pattern.id, props.library)} class={styles.tile}>
      <PatternThumbnail patternId={props.pattern.id} />
      <strong>{props.pattern.code}</strong>
      <Show when={props.pattern.name}>
        <span class="small truncate">{props.pattern.name}</span>
      </Show>
      <span class="muted small">{text().photoCount(props.pattern.referenceCount)}</span>
      <Show when={props.pattern.referenceCount > 0}>
        <ReadinessMark of={props.readiness} />
      </Show>
      <Show when={props.pattern.demo}>
        <span class={styles.corner}>
          <Badge>{text().generated}</Badge>
        </span>
      </Show>
    </A>
  );
}

/** `library` is the route that the patterns' pages are under. `children` stand beside the count. */
function PatternGrid(props: {
  patterns: PatternSummary[];
  library: string;
  children?: JSX.Element;
}): JSX.Element {
  const [parameters, setParameters] = useSearchParams<{ q: string; show: string }>();
  // The address keeps the search for the way back, but follows too late to drive the field.
  const [query, setQuery] = createSignal(String(parameters.q ?? ''));
  const search = (typed: string): void => {
    setQuery(typed);
    setParameters({ q: typed }, { replace: true });
  };
  const readiness = createReadiness();
  const onlyUnready = (): boolean => parameters.show === 'unready';
  const isWaiting = (): boolean => onlyUnready() && !readiness();
  const listed = createMemo(() =>
    onlyUnready()
      ? props.patterns.filter(({ id }) => (readiness()?.get(id)?.state ?? 'ready') !== 'ready')
      : props.patterns,
  );
  const found = createMemo(() => searchPatterns(listed(), query()));
  const status = (): string => {
    if (found().length > 0) return text().patternCount(found().length);
    if (isWaiting()) return '';
    return listed().length > 0 ? text().nothingFound(query()) : readinessText().allReady;
  };
  return (
    <>
      <SearchField query={query()} onQuery={search} />
      <div class="row">
        <p class={`muted small ${styles.count}`} role="status">
          {status()}
        </p>
        <Show when={props.library !== '/catalogue'}>
          <div class="row">
            <Segments
              label={readinessText().show}
              options={{ all: readinessText().all, unready: readinessText().notReady }}
              value={onlyUnready() ? 'unready' : 'all'}
              onValue={(show) => setParameters({ show: show === 'all' ? null : show }, { replace: true })}
            />
            <PrintButton
              variant="quiet"
              disabled={!readiness() || found().length === 0}
              paper={() => <ReadinessList all={readiness() ?? new Map()} ids={found().map(({ id }) => id)} />}
            >
              {readinessText().print}
            </PrintButton>
          </div>
        </Show>
        {props.children}
      </div>
      <Show when={isWaiting()}>
        <Loading />
      </Show>
      <FoundPatterns items={found()} query={query()} class={styles.tiles}>
        {(pattern) => (
          <PatternTile
            pattern={pattern()}
            library={props.library}
            readiness={readiness()?.get(pattern().id)}
          />
        )}
      </FoundPatterns>
    </>
  );
}

/** Under /catalogue it is the operators', and changes nothing. */
export default function PatternsPage(): JSX.Element {
  const isCatalogue = useIsUnder('/catalogue');
  const patterns = createLive(listPatterns);
  const actions = (
    <Show when={!isCatalogue()}>
      <NewPatternButton variant="primary">{text().newPattern}</NewPatternButton>
      <ButtonLink href="/admin/import" icon={FolderInput}>
        {text().importPhotos}
      </ButtonLink>
      <ButtonLink href="/admin/sheets" icon={FileSpreadsheet}>
        {sheetsText().title}
      </ButtonLink>
    </Show>
  );
  const openPack = (): JSX.Element => (
    <ButtonLink href="/admin/packs" variant="quiet">
      {text().openPack}
    </ButtonLink>
  );
  return (
    <Page title={text().patterns} actions={actions}>
      <Switch fallback={<Loading />}>
        <Match when={patterns()?.length}>
          <Show when={!isCatalogue()}>
            <WaitingPatterns />
          </Show>
          <PatternGrid patterns={patterns()!} library={isCatalogue() ? '/catalogue' : '/admin/patterns'}>
            <Show when={!isCatalogue() && patterns()!.some(({ demo }) => demo)}>
              <RemoveDemoButton />
            </Show>
          </PatternGrid>
        </Match>
        <Match when={patterns() && isCatalogue()}>
          <EmptyState icon={LayoutGrid} title={text().empty}>
            {text().emptyForOperator}
          </EmptyState>
        </Match>
        <Match when={patterns()}>
          <EmptyState icon={LayoutGrid} title={text().empty} actions={openPack()}>
            {text().emptyForAdmin}
          </EmptyState>
          <Card title={demoText().offer} lead={demoText().offerLead}>
            <DemoButton />
          </Card>
        </Match>
      </Switch>
    </Page>
  );
}
