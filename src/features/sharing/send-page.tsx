import { createSignal, type JSX } from 'solid-js';
import { formatNumber } from '../../i18n/format';
import { deviceName } from '../../store/device';
import { countActivity } from '../../store/packs/activity-period';
import { noteRecordsSaved } from '../../store/records/corrections';
import { keptSince } from '../../store/records/log-limits';
import { Stat } from '../../ui/notice';
import { Card, Page } from '../../ui/page';
import { Segments } from '../../ui/segments';
import { createLive } from '../common/create-live';
import { text as common } from '../common/messages';
import { reportProblem } from '../common/problems';
import { fileName } from '../common/save-file';
import { ExportButton } from './export-button';
import { text } from './messages';

const PERIODS = [7, 30, 'all'] as const;

export default function SendPage(): JSX.Element {
  const [period, setPeriod] = createSignal<(typeof PERIODS)[number]>(30);
  const since = createLive(period, async (days) => (days === 'all' ? 0 : await keptSince(days)));
  const counts = createLive(() => since() ?? Infinity, countActivity);
  const device = createLive(deviceName.read);
  return (
    <Page title={text().send} lead={text().sendLead} narrow>
      <Card title={text().from(device() ?? '')}>
        <Segments
          label={text().period}
          options={PERIODS.map((value) => ({
            value,
            label: value === 'all' ? text().everything : common().days(value),
          }))}
          value={period()}
          onValue={setPeriod}
        />
        <div class="columns" style={{ '--column': '110px' }}>
          <Stat label={text().corrections} value={formatNumber(counts()?.corrections ?? 0)} />
          <Stat label={text().scans} value={formatNumber(counts()?.scans ?? 0)} />
        </div>
        <ExportButton
          label={text().saveActivity}
          variant="primary"
          disabled={!counts()?.scans && !counts()?.corrections}
          request={() => ({ kind: 'activity', since: since() ?? 0 })}
          name={() => fileName(['log', device() ?? ''], 'json')}
          onSaved={(time) => void noteRecordsSaved(time).catch(reportProblem)}
        />
        <p class="muted small">{text().sendHelp}</p>
      </Card>
    </Page>
  );
}
