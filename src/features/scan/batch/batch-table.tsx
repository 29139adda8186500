import CircleAlert from 'lucide-solid/icons/circle-exclamation-point';
import { createMemo, Show, type JSX } from 'solid-js';
import { formatList } from '../../../i18n/format';
import { personSaid } from '../../../pack/grade';
import { Badge } from '../../../ui/notice';
import { Photo } from '../../../ui/photo';
import { Table, type Column } from '../../../ui/table';
import type { Cell } from '../../common/csv';
import { text as common } from '../../common/messages';
import { describeProblem } from '../../common/problems';
import { VerdictBadge } from '../../common/verdict-badge';
import { namedCodes, sentenceOf, wordingOf } from '../result/wording';
import styles from './batch.module.css';
import type { Row } from './create-batch';
import { text } from './messages';
import type { Marking } from './totals';

function Answer(props: { scan: NonNullable<Row['scan']> }): JSX.Element {
  const codes = (): string => formatList(namedCodes(props.scan), 'disjunction');
  return (
    <>
      <VerdictBadge verdict={props.scan.outcome.verdict} />{' '}
      <Show when={codes()}>
        <strong>{codes()}</strong>
      </Show>
      <Show when={props.scan.outcome.retakeReason}>
        <span class="muted small">{wordingOf(props.scan).detail}</span>
      </Show>
    </>
  );
}

/** A piece of an order has a grade, which says more than the pattern that it matches. */
function Grade(props: { scan: NonNullable<Row['scan']> }): JSX.Element {
  const wording = createMemo(() => wordingOf(props.scan));
  return (
    <>
      <Badge tone={wording().tone} icon={wording().icon}>
        {wording().headline}
      </Badge>{' '}
      <span class="muted small">{wording().detail}</span>
    </>
  );
}

export function BatchTable(props: {
  rows: Row[];
  markings: Map<Row, Marking>;
  onOpen: (row: Row) => void;
}): JSX.Element {
  const photo = (row: Row): JSX.Element => (
    <button type="button" class={styles.file} disabled={!row.scan} onClick={() => props.onOpen(row)}>
      <Photo picture={row.scan?.thumbnail} alt="" size={48} />
      <span class="grow">{row.file.name}</span>
    </button>
  );
  const verdict = (row: Row): JSX.Element => (
    <div class={styles.answer}>
      <Show
        when={!row.scan}
        fallback={row.scan?.expected ? <Grade scan={row.scan} /> : <Answer scan={row.scan!} />}
      >
        <Badge icon={CircleAlert}>{text().unreadable}</Badge>{' '}
        <span class="muted small">{describeProblem(row.problem)}</span>
      </Show>
      <Show when={props.markings.get(row)?.mark === 'wrong'}>
        <strong class={`small ${styles.wrong}`}>
          {text().wrongName(props.markings.get(row)!.named.code)}
        </strong>
      </Show>
    </div>
  );
  const columns = (): Column<Row>[] => [
    [text().columns.file, photo],
    [text().columns.verdict, verdict],
  ];
  return <Table class={styles.table} rows={props.rows} columns={columns()} />;
}

const RANKS = [1, 2, 3, 4, 5];

function cellsOf({ file, scan, problem }: Row): Cell[] {
  const nearest = RANKS.flatMap((rank) => {
    const candidate = scan?.candidates[rank - 1];
    return [candidate?.code ?? null, candidate?.score ?? null];
  });
  if (!scan) return [file.name, text().unreadable, null, null, describeProblem(problem), ...nearest];
  const { verdict, confidence } = scan.outcome;
  const needsSentence = personSaid(scan) !== undefined || scan.expected !== null;
  // The pattern column holds matches only, so that a guess cannot be copied out as one.
  const [pattern, note] =
    verdict === 'match' && !needsSentence
      ? [namedCodes(scan)[0], null]
      : [null, !needsSentence ? wordingOf(scan).detail : sentenceOf(scan)];
  const sureness = verdict === 'retake' ? null : common().confidence[confidence];
  return [file.name, common().verdict[verdict], pattern ?? null, sureness, note ?? null, ...nearest];
}

/** Where photos are named by code, two more columns end each line. */
export function batchCells(rows: Row[], markings: Map<Row, Marking>): Cell[][] {
  const { file, verdict, pattern, confidence, note, candidate, score, named, mark } = text().columns;
  const nearest = RANKS.flatMap((rank) => [candidate(rank), score(rank)]);
  const headings = [file, verdict, pattern, confidence, note, ...nearest];
  if (markings.size === 0) return [headings, ...rows.map(cellsOf)];
  const marked = (marking?: Marking): Cell[] =>
    marking ? [marking.named.code, text().marks[marking.mark]] : [null, null];
  return [[...headings, named, mark], ...rows.map((row) => [...cellsOf(row), ...marked(markings.get(row))])];
}
