import { Show, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import type { Verdict } from '../../../matching/types';
import { ButtonLink } from '../../../ui/button';
import { Card } from '../../../ui/page';
import { Table } from '../../../ui/table';
import { VerdictBadge } from '../../common/verdict-badge';
import { ScoreChart } from '../../records/score-chart';
import { text } from './messages';
import { JUDGED_VERDICTS, type Comparison, type Replay } from './replay';
import styles from './settings.module.css';

function ComparisonTable(props: Comparison): JSX.Element {
  type Row = Verdict | 'wrong';
  const count = ({ verdicts, wrongMatches }: Replay, row: Row): number =>
    row === 'wrong' ? wrongMatches : verdicts.filter((one) => one === row).length;
  const changed = (row: Row): boolean => count(props.now, row) !== count(props.after, row);
  return (
    <Table<Row>
      class={styles.comparison}
      rows={[...JUDGED_VERDICTS, 'wrong']}
      columns={[
        [text().verdict, (row) => (row === 'wrong' ? text().wrongMatches : <VerdictBadge verdict={row} />)],
        [text().now, (row) => formatNumber(count(props.now, row))],
        [
          text().after,
          (row) => <span data-changed={changed(row)}>{formatNumber(count(props.after, row))}</span>,
        ],
      ]}
    />
  );
}

interface ReplayCardProps {
  comparison: Comparison | undefined;
  threshold: number;
  /** Why there is no comparison. */
  otherwise: string;
}

/** What the draft would have done to the latest scans, beside what the saved settings do. */
export function ReplayCard(props: ReplayCardProps): JSX.Element {
  return (
    <Card
      title={text().replay}
      lead={props.comparison ? text().replayLead(props.comparison.now.verdicts.length) : props.otherwise}
    >
      <Show when={props.comparison}>
        {(comparison) => (
          <>
            <ComparisonTable {...comparison()} />
            <ScoreChart bins={comparison().after.bins} threshold={props.threshold} />
          </>
        )}
      </Show>
      <ButtonLink href="/admin/library-health">{text().accuracyCheck}</ButtonLink>
    </Card>
  );
}
