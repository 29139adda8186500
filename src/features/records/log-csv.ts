import { overrideOf, reasonOfRecord } from '../../pack/grade';
import { listOrders, ordersOf, type OrderLine } from '../../store/records/order-lines';
import type { ScanRow } from '../../store/records/scan-rows';
import { toCsv, type Cell } from '../common/csv';
import { reasonInWords, text as common } from '../common/messages';
import { text } from './messages';

const PLACES = [0, 1, 2, 3, 4];
const BYTE_ORDER_MARK_BYTES = 3;

type Column = [title: string, read: (row: ScanRow, order?: OrderLine) => Cell];

/** Undefined where the operator made none. */
export function decisionOf({ chosen }: ScanRow): string | undefined {
  return chosen === null ? text().noneOfThem : chosen?.code;
}

/** Undefined for a row that stands as it was scanned. */
export function correctionOf({ correction }: ScanRow): string | undefined {
  return correction === null ? text().noneOfThem : correction?.code;
}

/** What a person decided in the app's place, and who. Undefined where nobody did. */
export function overrideInWords(row: ScanRow): { parts: string; by: string } | undefined {
  const override = overrideOf(row);
  if (!override) return undefined;
  return {
    parts: text().overriddenParts[override.of.length > 1 ? 'both' : override.of[0]!],
    by: override.by,
  };
}

export const isApprovedPiece = ({ id, checkedAgainst }: ScanRow): boolean => checkedAgainst === id;

/** Undefined for a pass, and without an order. */
export function whyNotPassed(row: ScanRow): string | undefined {
  const reason = reasonOfRecord(row);
  return reason ? reasonInWords(reason, row) : undefined;
}

function colourOf({ colours: [first] }: OrderLine): Cell {
  if (typeof first !== 'object') return first ? text().anyColour : null;
  return first.colour.map((value, axis) => `${'Lab'[axis]}* ${Math.round(value)}`).join(' ');
}

/** Other programs read these by their place, so a new column goes last. */
function columns(): Column[] {
  const words = text();
  const yesOrNo = (value: boolean): string => (value ? words.yes : words.no);
  return [
    [words.time, (row) => new Date(row.at)],
    [words.device, (row) => row.device],
    [words.user, (row) => row.user],
    [words.mode, (row) => words.modes[row.mode]],
    [words.verdict, (row) => common().verdict[row.verdict]],
    [words.confidence, (row) => common().confidence[row.confidence]],
    [words.expected, (row) => row.expected?.code ?? null],
    [words.alarm, (row) => yesOrNo(row.alarm)],
    [words.wasCorrected, (row) => yesOrNo(row.corrected)],
    [words.milliseconds, (row) => row.milliseconds],
    ...PLACES.flatMap((place): Column[] => [
      [`${words.pattern} ${place + 1}`, (row) => row.candidates[place]?.code ?? null],
      [`${words.score} ${place + 1}`, (row) => row.candidates[place]?.score ?? null],
    ]),
    [words.model, (row) => row.modelId],
    [words.order, (row) => row.order ?? null],
    [words.grade, (row) => (row.grade ? common().grade[row.grade] : row.undone ? words.undone : null)],
    [words.chosen, (row) => decisionOf(row) ?? null],
    [words.reason, (row) => whyNotPassed(row) ?? null],
    [words.ordered, (_, order) => order?.quantity ?? null],
    [words.orderColour, (_, order) => (order ? colourOf(order) : null)],
    [words.orderClosed, (_, order) => (order?.closedAt ? new Date(order.closedAt) : null)],
    [words.filedUnder, (row) => row.answer?.code ?? null],
    [words.correctedTo, (row) => correctionOf(row) ?? null],
    [words.colourCode, (row) => row.colourCode ?? null],
    [words.approvedPiece, (row) => (row.expected ? yesOrNo(isApprovedPiece(row)) : null)],
    [words.overridden, (row) => overrideInWords(row)?.parts ?? null],
    [words.overriddenBy, (row) => overrideInWords(row)?.by ?? null],
  ];
}

/** Built a batch at a time, so that a full log does not freeze the screen. */
export async function logAsCsv(batches: AsyncIterable<ScanRow[]> | ScanRow[][]): Promise<Blob> {
  const table = columns();
  const head = toCsv([table.map(([title]) => title)]);
  const parts = [head];
  const lines = await listOrders();
  for await (const rows of batches) {
    const orders = await ordersOf(rows, lines);
    const cells = rows.map((row, index) => table.map(([, read]) => read(row, orders[index])));
    parts.push(toCsv(cells).slice(BYTE_ORDER_MARK_BYTES));
  }
  return new Blob(parts, { type: head.type });
}
