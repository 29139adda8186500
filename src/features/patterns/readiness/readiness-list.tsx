import type { JSX } from 'solid-js';
import { formatDate } from '../../../i18n/format';
import { Table, type Column } from '../../../ui/table';
import { text } from './messages';
import { countUnready, type Readiness } from './readiness';
import styles from './readiness.module.css';
import { wordsOf } from './wording';

/** For paper: a list to take to the swatch shelf, with a box to tick beside each pattern that needs work. */
export function ReadinessList(props: { all: Map<string, Readiness>; ids: string[] }): JSX.Element {
  const state = (row: Readiness): string =>
    row.state === 'confused' && row.needsAnotherDye ? `${wordsOf(row)} · ${text().needsDye}` : wordsOf(row);
  const columns: Column<Readiness>[] = [
    [text().columns.code, (row) => row.code],
    [text().columns.name, (row) => row.name],
    [text().columns.state, state],
    [text().columns.done, (row) => row.state !== 'ready' && <span class={styles.box} />],
  ];
  return (
    <>
      <h1>{text().listTitle}</h1>
      <p>
        {formatDate(Date.now())} ·{' '}
        {text().readyCount(props.all.size - countUnready(props.all), props.all.size)}
      </p>
      <Table
        class={styles.list}
        columns={columns}
        rows={props.ids.flatMap((id) => props.all.get(id) ?? [])}
      />
    </>
  );
}
