import { createMemo, For, Index, Show, type JSX } from 'solid-js';
import styles from './table.module.css';

export type Column<Row> = [title: JSX.Element, cell: (row: Row) => JSX.Element];

interface TableProps<Row> {
  /** The first column names the row. */
  columns: Column<Row>[];
  rows: readonly Row[];
  caption?: string;
  class?: string;
}

export function Table<Row>(props: TableProps<Row>): JSX.Element {
  const columns = createMemo(() => props.columns);
  return (
    <table class={props.class}>
      <Show when={props.caption}>
        <caption>{props.caption}</caption>
      </Show>
      <thead>
        <tr>
          <Index each={columns()}>{(column) => <th scope="col">{column()[0]}</th>}</Index>
        </tr>
      </thead>
      <tbody>
        <For each={props.rows}>
          {(row) => (
            <tr>
              <For each={columns()}>
                {([, cell], place) =>
                  place() === 0 ? <th scope="row">{cell(row)}</th> : <td>{cell(row)}</td>
                }
              </For>
            </tr>
          )}
        </For>
      </tbody>
    </table>
  );
}

/** One without a value is left out. */
export type Fact = [label: string, value: JSX.Element];

export function Facts(props: { rows: Fact[]; compact?: boolean }): JSX.Element {
  return (
    <dl class={styles.facts} data-compact={props.compact}>
      <Index each={props.rows.filter(([, value]) => value)}>
        {(row) => (
          <div>
            <dt class="muted">{row()[0]}</dt>
            <dd>{row()[1]}</dd>
          </div>
        )}
      </Index>
    </dl>
  );
}
