import type { LineCell } from '../pack/catalogue/records';
import { cleanCode } from '../pack/code';
import { dateOrderOf, isAmbiguousDate, readDay } from './dates';
import type { Cell } from './grid';
import type { Layout } from './layout';
import { decimalMarkOf, isAmbiguousNumber, readNumber } from './quantities';
import type { Question, Remarks } from './report';
import { cellOf, type SheetRow } from './rows';
import { plainWords } from './words';

export interface OrderRow extends SheetRow {
  quantity: number | null;
  due: string | null;
  ticket: string;
  /** Its status, with the heading under which it stands. */
  status: { heading: string; isClosed: boolean } | undefined;
  cells: LineCell[];
}

/** The most that a pack can hold. */
const LARGEST_QUANTITY = 1e9;
const LARGEST_NUMBER = 1e15;

const CLOSED =
  /^(closed|done|completed?|finished|shipped|delivered|cancell?ed|kapali|kapandi|kapatildi|tamam|tamamlandi|bitti|iptal|iptal edildi|sevk edildi|teslim edildi)$/;

export function saysClosed(status: string): boolean {
  return CLOSED.test(plainWords(status));
}

/** The row as it goes back with the results. Codes stay text, and numbers and days stay what they were. */
function cellsOf({ columns }: SheetRow, quantity: number | null, due: string | null): LineCell[] {
  return columns.map(({ heading, role, cell }) => {
    const text = cell?.text ?? '';
    if (role === 'quantity' && quantity !== null) return { heading, text, number: quantity };
    const day = role === 'due' ? due : cell?.day === text && text;
    if (day) return { heading, text, day };
    const number = role === 'field' && !/^0\d/.test(text) ? cell?.number : undefined;
    return number !== undefined && Math.abs(number) <= LARGEST_NUMBER
      ? { heading, text, number }
      : { heading, text };
  });
}

/** Reads the quantities and dates of one table. A row that waits for an answer is left out without a remark. */
export function readOrderRows(
  rows: SheetRow[],
  layout: Layout,
  remarks: Remarks,
): { rows: OrderRow[]; questions: Question[] } {
  const questions: Question[] = [];

  function settle<Topic extends Question['topic']>(
    topic: Topic,
    role: 'quantity' | 'due',
    isAmbiguous: (cell: Cell) => boolean,
    shownBy: (cells: Cell[]) => Layout[Topic],
  ): Layout[Topic] {
    const doubtful = rows.find((row) => cellOf(row, role) && isAmbiguous(cellOf(row, role)!));
    const shown = doubtful && shownBy(rows.flatMap((row) => cellOf(row, role) ?? []));
    if (!doubtful || shown) return shown;
    const { sheet, row } = doubtful;
    questions.push({
      sheet,
      row,
      topic,
      value: cellOf(doubtful, role)!.text,
      isAnswered: Boolean(layout[topic]),
    });
    return layout[topic];
  }

  const mark = settle('decimalMark', 'quantity', isAmbiguousNumber, decimalMarkOf);
  const order = settle('dateOrder', 'due', isAmbiguousDate, dateOrderOf);

  function read(row: SheetRow): OrderRow | undefined {
    const [amount, date] = [cellOf(row, 'quantity'), cellOf(row, 'due')];
    if ((amount && !mark && isAmbiguousNumber(amount)) || (date && !order && isAmbiguousDate(date)))
      return undefined;
    const quantity = amount ? (readNumber(amount, mark) ?? NaN) : null;
    if (quantity !== null && !(Number.isInteger(quantity) && quantity >= 1 && quantity <= LARGEST_QUANTITY)) {
      return remarks.refuse(row, 'bad-quantity', amount!.text);
    }
    const due = (date && readDay(date, order)) ?? null;
    if (date && !due) remarks.caution(row, 'bad-date', date.text);
    const column = row.columns.find(({ role }) => role === 'status');
    const status = column && { heading: column.heading, isClosed: saysClosed(column.cell?.text ?? '') };
    const ticket = cleanCode(cellOf(row, 'ticket')?.text ?? '');
    return { ...row, quantity, due, ticket, status, cells: cellsOf(row, quantity, due) };
  }

  return { rows: rows.flatMap((row) => read(row) ?? []), questions };
}
