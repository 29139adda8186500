import { createMemo, For, Show, type JSX } from 'solid-js';
import { formatNumber } from '../../../i18n/format';
import type { LineUpdate, PatternUpdate, Remark, SheetReport } from '../../../sheets/report';
import { GrowingList } from '../../../ui/keyed';
import { Badge, Notice, Stat } from '../../../ui/notice';
import { Disclosure } from '../../../ui/page';
import { termsInWords } from './line-words';
import { text } from './messages';
import styles from './sheets.module.css';

const TONES = { added: 'good', changed: 'info', closed: 'neutral' } as const;

function Rows<Item>(props: { items: Item[]; children: (item: Item) => JSX.Element }): JSX.Element {
  const numbered = createMemo(() => props.items.map((item, index) => ({ item, key: String(index) })));
  return (
    <Show when={props.items.length > 0}>
      <GrowingList items={numbered()} keyOf={({ key }) => key} first={5} step={100} class={styles.rows}>
        {(entry) => <>{props.children(entry().item)}</>}
      </GrowingList>
    </Show>
  );
}

export function ReportTotals(props: { report: SheetReport }): JSX.Element {
  const totals = createMemo((): [string, number][] => {
    const { patterns, lines, unchanged } = props.report;
    const count = (updates: { change: string }[], wanted: LineUpdate['change']): number =>
      updates.filter(({ change }) => change === wanted).length;
    return [
      [text().patternsAdded, count(patterns, 'added')],
      [text().patternsChanged, count(patterns, 'changed')],
      [text().coloursAdded, patterns.reduce((sum, { coloursAdded }) => sum + coloursAdded.length, 0)],
      [text().linesAdded, count(lines, 'added')],
      [text().linesChanged, count(lines, 'changed')],
      [text().linesClosed, count(lines, 'closed')],
      [text().unchanged, unchanged],
    ];
  });
  return (
    <div class={styles.stats}>
      <For each={totals().filter(([, count]) => count > 0)}>
        {([label, count]) => <Stat label={label} value={formatNumber(count)} />}
      </For>
    </div>
  );
}

function updateRow(change: LineUpdate['change'], title: string, details: (string | false)[]): JSX.Element {
  return (
    <>
      <div class="grow">
        <strong>{title}</strong>
        <For each={details.filter(Boolean)}>{(words) => <p class="muted small">{words}</p>}</For>
      </div>
      <Badge tone={TONES[change]}>{text().change[change]}</Badge>
    </>
  );
}

function patternRow({
  change,
  code,
  name,
  detailsChanged,
  coloursAdded,
  coloursChanged,
}: PatternUpdate): JSX.Element {
  return updateRow(change, [code, name].filter(Boolean).join(' · '), [
    detailsChanged && text().changedDetails,
    coloursAdded.length > 0 && text().newColours(coloursAdded.join(', ')),
    coloursChanged.length > 0 && text().changedColours(coloursChanged.join(', ')),
  ]);
}

function lineRow(line: LineUpdate): JSX.Element {
  const title = [line.number, line.code, line.colour].filter(Boolean).join(' · ');
  return updateRow(line.change, title, [termsInWords(line)]);
}

export function ReportUpdates(props: { report: SheetReport }): JSX.Element {
  return (
    <>
      <Rows items={props.report.patterns}>{patternRow}</Rows>
      <Rows items={props.report.lines}>{lineRow}</Rows>
    </>
  );
}

/** The rows that cannot be used are in sight, and the lesser remarks one tap away. */
export function ReportRemarks(props: { report: SheetReport; namesSheets: boolean }): JSX.Element {
  const refused = createMemo(() => props.report.remarks.filter(({ effect }) => effect === 'refused'));
  const notes = createMemo(() => props.report.remarks.filter(({ effect }) => effect !== 'refused'));
  const remarkRow = ({ sheet, row, reason, value, other = '' }: Remark): JSX.Element => (
    <p class="grow">
      <b>{`${props.namesSheets ? `${sheet}, ` : ''}${text().row(row)}: `}</b>
      {text().remarks[reason](value, other)}
    </p>
  );
  return (
    <>
      <Show when={refused().length > 0}>
        <Notice tone="warn" title={text().refused(refused().length)}>
          <Rows items={refused()}>{remarkRow}</Rows>
        </Notice>
      </Show>
      <Show when={notes().length > 0}>
        <Disclosure summary={text().notes(notes().length)}>
          <Rows items={notes()}>{remarkRow}</Rows>
        </Disclosure>
      </Show>
    </>
  );
}
