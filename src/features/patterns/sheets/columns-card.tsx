import { Index, Show, type JSX } from 'solid-js';
import { formatList } from '../../../i18n/format';
import { textsOf, type Grid } from '../../../sheets/grid';
import { ROLES, type SheetKind } from '../../../sheets/headings';
import { columnLetter, layoutAt, missingRoles, withRole, type Layout } from '../../../sheets/layout';
import { HEAD_ROWS } from '../../../sheets/limits';
import { SelectField } from '../../../ui/fields';
import { Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { Segments } from '../../../ui/segments';
import { text } from './messages';
import styles from './sheets.module.css';

/** One worksheet, and how the admin wants it read. */
export interface Choice {
  grid: Grid;
  layout: Layout;
  isLeftOut: boolean;
}

interface ColumnsCardProps {
  choice: Choice;
  /** In a file of several worksheets, each has its name and can be left out. */
  isOneOfSeveral: boolean;
  onChange: (changes: Partial<Choice>) => void;
  children?: JSX.Element;
}

const SAMPLE_ROWS = 20;
const SAMPLES = 3;

export function ColumnsCard(props: ColumnsCardProps): JSX.Element {
  const layout = (): Layout => props.choice.layout;
  const grid = (): Grid => props.choice.grid;
  const kinds = (): { value: SheetKind | 'skip'; label: string }[] =>
    (['patterns', 'orders', 'skip'] as const)
      .filter((kind) => kind !== 'skip' || props.isOneOfSeveral)
      .map((value) => ({ value, label: text().kinds[value] }));
  const setKind = (kind: SheetKind | 'skip'): void => {
    if (kind === 'skip' || kind === layout().kind) props.onChange({ isLeftOut: kind === 'skip' });
    else props.onChange({ isLeftOut: false, layout: layoutAt(grid(), layout().headRows, kind) });
  };
  const headingRows = (): { value: number; label: string }[] => [
    { value: 0, label: text().noHeadings },
    ...grid()
      .rows.slice(0, HEAD_ROWS)
      .map((row, index) => ({
        value: index + 1,
        label: `${text().row(row.number)}: ${textsOf(row).filter(Boolean).join(', ').slice(0, 40)}`,
      })),
  ];
  const samples = (column: number): string => {
    const rows = grid().rows.slice(layout().headRows, layout().headRows + SAMPLE_ROWS);
    const texts = new Set(rows.flatMap(({ cells }) => cells[column]?.text.slice(0, 40) ?? []));
    return [...texts].slice(0, SAMPLES).join(' · ') || '–';
  };
  return (
    <Card title={props.isOneOfSeveral ? grid().name : text().columns} lead={text().columnsLead}>
      <Segments
        label={text().holds}
        options={kinds()}
        value={props.choice.isLeftOut ? 'skip' : layout().kind}
        onValue={setKind}
      />
      <Show when={!props.choice.isLeftOut}>
        <Show when={missingRoles(layout()).length > 0}>
          <Notice tone="warn">
            {text().missing(formatList(missingRoles(layout()).map((role) => text().roles[role])))}
          </Notice>
        </Show>
        <div class={styles.columns}>
          <Index each={layout().roles}>
            {(role, column) => (
              <SelectField
                label={layout().headings[column]?.slice(0, 60) || text().column(columnLetter(column))}
                hint={samples(column)}
                options={ROLES[layout().kind].map((value) => ({ value, label: text().roles[value] }))}
                value={role()}
                onValue={(chosen) => props.onChange({ layout: withRole(layout(), column, chosen) })}
              />
            )}
          </Index>
        </div>
        <div class="columns">
          <SelectField
            label={text().headingsIn}
            options={headingRows()}
            value={layout().headRows}
            onValue={(headRows) => props.onChange({ layout: layoutAt(grid(), headRows, layout().kind) })}
          />
          {props.children}
        </div>
      </Show>
    </Card>
  );
}
