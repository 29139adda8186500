import FileText from 'lucide-solid/icons/file-text';
import RotateCw from 'lucide-solid/icons/rotate-cw';
import { For, onMount, Show, type JSX } from 'solid-js';
import { engine } from '../../../engine/bridge';
import { formatBytes, formatDateTime, formatNumber, formatPercent } from '../../../i18n/format';
import { readiness } from '../../../offline/readiness';
import { APP_VERSION } from '../../../offline/version';
import { deviceName } from '../../../store/device';
import { lastBackup } from '../../../store/library/backups';
import { libraryCounts } from '../../../store/library/patterns';
import { heldEdition, type Edition } from '../../../store/packs/following';
import { Notice } from '../../../ui/notice';
import { Card, Page } from '../../../ui/page';
import { Facts, type Fact } from '../../../ui/table';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { fileName, saveFile } from '../../common/save-file';
import { mayAdminister } from '../../common/session';
import { deviceReport } from './device-report';
import { deviceStorage, refreshStorage } from './device-storage';
import { engineStatus } from './engine-status';
import { ConcernNotice, currentHealth } from './health-light';
import { text as shared } from './messages';
import { text } from './page-messages';
import { MeasureCard, SelfTestCard } from './trial-cards';

const UNKNOWN = '–';

function engineFacts(): Fact[] {
  const { state, model, backend, threads } = engineStatus();
  return [
    [text().state, text().states[state]],
    [text().model, model?.name ?? UNKNOWN],
    [text().identity, mayAdminister() && (model?.id ?? UNKNOWN)],
    [text().backend, backend === 'webgpu' ? text().webgpu : text().wasm(threads)],
  ];
}

function offlineFact(): string {
  const current = readiness();
  if (current.state === 'downloading') return text().downloading(formatPercent(current.fraction));
  return text().offlineStates[current.state];
}

function storageFacts(): Fact[] {
  const storage = deviceStorage();
  if (!storage) return [[text().storage, UNKNOWN]];
  return [
    [text().storage, `${formatBytes(storage.used)} / ${formatBytes(storage.quota)}`],
    [text().persistent, storage.persistent ? text().kept : text().notKept],
  ];
}

async function readLibrary() {
  const [counts, backup, device, edition] = await Promise.all([
    libraryCounts(),
    lastBackup(),
    deviceName.read(),
    heldEdition(),
  ]);
  return { ...counts, backup: backup?.at, device, edition };
}

function nameOf({ createdAt, checksum }: Edition): string {
  const time = formatDateTime(new Date(createdAt).getTime());
  return mayAdminister() ? `${time} · ${checksum.slice(0, 8)}` : time;
}

export default function HealthPage(): JSX.Element {
  // This page must open when the database does not: the light has then said so.
  const library = createLive(() => readLibrary().catch(() => undefined));
  const libraryFacts = (): Fact[] => {
    const known = library();
    const backup = known?.backup ? formatDateTime(known.backup) : text().never;
    return [
      [text().patterns, known ? formatNumber(known.patterns) : UNKNOWN],
      [text().references, known ? formatNumber(known.references) : UNKNOWN],
      [text().backup, known ? backup : UNKNOWN],
      [text().edition, known?.edition && nameOf(known.edition)],
    ];
  };
  const restart = (): Promise<void> => engine.restart().then(() => showToast(text().restarted));
  const saveReport = async (): Promise<void> =>
    saveFile(await deviceReport(), fileName(['device-report'], 'json'));
  onMount(() => void refreshStorage().catch(() => undefined));

  return (
    <Page title={shared().title} back="/more">
      <For each={currentHealth().concerns} fallback={<Notice tone="good" title={text().allWell} />}>
        {(concern) => <ConcernNotice concern={concern} />}
      </For>
      <div class="columns">
        <div class="stack">
          <Card title={text().recognition}>
            <Facts rows={engineFacts()} />
            <ActionButton icon={RotateCw} run={restart}>
              {text().restart}
            </ActionButton>
          </Card>
          <Card title={text().library}>
            <Facts rows={libraryFacts()} />
          </Card>
          <Card title={text().report} lead={text().reportLead}>
            <ActionButton icon={FileText} run={saveReport}>
              {text().saveReport}
            </ActionButton>
          </Card>
        </div>
        <div class="stack">
          <Card title={text().device}>
            <Facts
              rows={[
                [text().name, library()?.device ?? UNKNOWN],
                [text().offline, offlineFact()],
                ...storageFacts(),
                [text().version, APP_VERSION],
              ]}
            />
          </Card>
          <SelfTestCard />
          <Show when={mayAdminister()}>
            <MeasureCard />
          </Show>
        </div>
      </div>
    </Page>
  );
}
