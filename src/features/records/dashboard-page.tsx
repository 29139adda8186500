import { useSearchParams } from '@solidjs/router';
import BellRing from 'lucide-solid/icons/bell-ring';
import Inbox from 'lucide-solid/icons/inbox';
import { Show, type JSX } from 'solid-js';
import { formatMilliseconds, formatNumber, formatPercent } from '../../i18n/format';
import { cutoffsOf } from '../../matching/verdict';
import { readSettings } from '../../store/library/settings';
import { countCorrections } from '../../store/records/corrections';
import type { LogFilter } from '../../store/records/log';
import { readStatistics, sum, type Statistics } from '../../store/records/statistics';
import { ButtonLink } from '../../ui/button';
import { Stat } from '../../ui/notice';
import { Card, Disclosure, Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { Segments } from '../../ui/segments';
import { createLive } from '../common/create-live';
import { text as common } from '../common/messages';
import { PublishButton } from '../sharing/folder/folder-card';
import { LatencyChart, VerdictChart } from './dashboard-charts';
import styles from './dashboard.module.css';
import { filterIn, logAddress } from './log-address';
import { text } from './messages';
import { OrdersCard } from './office/orders-card';
import { TabletsCard } from './office/tablets-card';
import { DeviceField, NoScans } from './parts';
import { Rankings } from './rankings';
import { ScoreChart } from './score-chart';

const PERIODS = [1, 7, 30, 90];
const USUAL_PERIOD = 7;

function Figures(props: { statistics: Statistics }): JSX.Element {
  const share = (label: string, count: number): JSX.Element => (
    <Stat
      label={label}
      value={formatPercent(count / props.statistics.scans, 1)}
      hint={text().scanCount(count)}
    />
  );
  return (
    <div class={styles.figures}>
      <Stat
        label={text().scans}
        value={formatNumber(props.statistics.scans)}
        hint={text().alarmCount(props.statistics.alarms)}
      />
      {share(text().matched, sum(props.statistics.verdicts.match))}
      {share(common().verdict.uncertain, sum(props.statistics.verdicts.uncertain))}
      {share(text().corrected, props.statistics.corrected)}
    </div>
  );
}

function ScoresAndTiming(props: { statistics: Statistics }): JSX.Element {
  const settings = createLive(readSettings);
  const time = (figure: 'mean' | 'p95'): string =>
    formatMilliseconds(props.statistics.latency?.[figure] ?? 0);
  return (
    <div class={`columns ${styles.pair}`}>
      <Card title={text().scores} lead={text().scoresLead}>
        <Show when={settings()}>
          {(known) => <ScoreChart bins={props.statistics.scores} threshold={cutoffsOf(known()).threshold} />}
        </Show>
      </Card>
      <div class="stack">
        <Stat label={text().meanTime} value={time('mean')} hint={text().p95Hint(time('p95'))} />
        <Show when={props.statistics.days.length > 1}>
          <LatencyChart statistics={props.statistics} />
        </Show>
      </div>
    </div>
  );
}

export default function DashboardPage(): JSX.Element {
  const [query, setQuery] = useSearchParams();
  const days = (): number => PERIODS.find((period) => String(period) === query.days) ?? USUAL_PERIOD;
  const device = (): string | undefined => filterIn(query).device;
  const waiting = createLive(() => countCorrections('pending'));
  const statistics = createLive(
    () => ({ days: days(), device: device() }),
    (wanted) => readStatistics(wanted.days, wanted.device),
  );
  const scope = (): LogFilter => ({ device: device(), from: statistics()?.days[0] });
  return (
    <Page
      title={text().dashboard}
      actions={
        <>
          <Show when={waiting()}>
            {(count) => (
              <ButtonLink href="/admin/feedback" icon={Inbox}>
                {text().waiting(count())}
              </ButtonLink>
            )}
          </Show>
          <PublishButton />
          <Show when={statistics()?.alarms}>
            {(count) => (
              <ButtonLink href={logAddress({ ...scope(), alarms: true })} icon={BellRing}>
                {text().alarmCount(count())}
              </ButtonLink>
            )}
          </Show>
        </>
      }
    >
      <OrdersCard />
      <TabletsCard />
      <div class={styles.choices}>
        <Segments
          label={text().period}
          options={PERIODS.map((value) => ({ value, label: text().days(value) }))}
          value={days()}
          onValue={(period) => setQuery({ days: period }, { replace: true })}
        />
        <DeviceField
          hideLabel
          value={device()}
          onValue={(name) => setQuery({ device: name }, { replace: true })}
        />
      </div>
      <Show when={statistics()} fallback={<Loading />}>
        {(known) => (
          <Show when={known().scans > 0} fallback={<NoScans title={text().noScansInPeriod} />}>
            <Figures statistics={known()} />
            <VerdictChart statistics={known()} />
            <Rankings patterns={known().patterns} scope={scope()} />
            <Disclosure summary={text().details}>
              <ScoresAndTiming statistics={known()} />
            </Disclosure>
          </Show>
        )}
      </Show>
    </Page>
  );
}
