import { useParams } from '@solidjs/router';
import SearchX from 'lucide-solid/icons/search-x';
import { Match, Switch, type JSX } from 'solid-js';
import { getScan } from '../../store/records/scans';
import { EmptyState } from '../../ui/notice';
import { Page } from '../../ui/page';
import { Loading } from '../../ui/progress';
import { createLive } from '../common/create-live';
import { mayAdminister } from '../common/session';
import { gatherReport } from './gather-report';
import { text } from './messages';
import { ReportForm } from './report-form';

/** The report of a row of the log. */
export default function ReportPage(): JSX.Element {
  const parameters = useParams<{ scanId: string }>();
  const report = createLive(
    () => parameters.scanId,
    async (id) => {
      const row = await getScan(id);
      return row ? await gatherReport(row) : null;
    },
  );
  return (
    <Page title={text().title} back={mayAdminister() ? '/admin/logs' : '/match'} narrow>
      <Switch fallback={<Loading />}>
        <Match when={report()}>{(gathered) => <ReportForm report={gathered()} />}</Match>
        <Match when={report() === null}>
          <EmptyState icon={SearchX} title={text().missing} />
        </Match>
      </Switch>
    </Page>
  );
}
