import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import { For, Show, type JSX } from 'solid-js';
import { formatList, formatScore } from '../../../i18n/format';
import { Badge } from '../../../ui/notice';
import { Photo } from '../../../ui/photo';
import { describeProblem } from '../../common/problems';
import { VerdictBadge } from '../../common/verdict-badge';
import { namedCodes, wordingOf } from '../result/wording';
import styles from './batch.module.css';
import type { Row } from './create-batch';
import { text } from './messages';

function Answer(props: { scan: NonNullable<Row['scan']> }): JSX.Element {
  const codes = (): string => formatList(namedCodes(props.scan), 'disjunction');
  return (
    <>
      <VerdictBadge verdict={props.scan.outcome.verdict} />{' '}
      <Show when={codes()}>
        <span>
          <strong>{codes()}</strong>{' '}
          <span class="muted small">{formatScore(props.scan.candidates[0]!.score)}</span>
        </span>
      </Show>
      <Show when={props.scan.outcome.retakeReason}>
        <span class="muted small">{wordingOf(props.scan).detail}</span>
      </Show>
    </>
  );
}

export function BatchTable(props: { rows: Row[]; onOpen: (row: Row) => void }): JSX.Element {
  return (
    <table class={styles.table}>
      <thead>
        <tr>
          <th scope="col">{text().columns.file}</th>
          <th scope="col">{text().columns.verdict}</th>
        </tr>
      </thead>
      <tbody>
        <For each={props.rows}>
          {(row) => (
            <tr>
              <th scope="row">
                <button
                  type="button"
                  class={styles.file}
                  disabled={!row.scan}
                  onClick={() => props.onOpen(row)}
                >
                  <Photo picture={row.scan?.thumbnail} alt="" size={48} />
                  <span class="grow">{row.file.name}</span>
                </button>
              </th>
              <td>
                <div class={styles.answer}>
                  <Show when={!row.scan} fallback={<Answer scan={row.scan!} />}>
                    <Badge icon={CircleAlert}>{text().unreadable}</Badge>{' '}
                    <span class="muted small">{describeProblem(row.problem)}</span>
                  </Show>
                </div>
              </td>
            </tr>
          )}
        </For>
      </tbody>
    </table>
  );
}
