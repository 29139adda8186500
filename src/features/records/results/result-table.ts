import { compareCodes } from '../../../pack/code';
import { resultRows, type ResultCell, type ResultLine } from '../../../sheets/results';
import { listPlannedLines } from '../../../store/catalogue/planned-lines';
import { listOrders, type OrderLine } from '../../../store/records/order-lines';
import { text } from './messages';

/** A line has several totals only where its pattern was deleted and taught again while it was counted. */
function countedCells(totals: OrderLine[]): ResultCell[] {
  const sum = (countOf: (line: OrderLine) => number): number =>
    totals.reduce((total, line) => total + countOf(line), 0);
  const names = (namesOf: (line: OrderLine) => string[]): string =>
    [...new Set(totals.flatMap(namesOf))].join(', ');
  const times = totals.flatMap(({ firstAt, lastAt }) => [firstAt, lastAt]).filter((time) => time !== null);
  return [
    sum(({ counts }) => counts.pass),
    sum(({ counts }) => counts.fail),
    sum(({ counts }) => counts.unsure),
    sum(({ overridden }) => overridden),
    names(({ overriddenBy }) => overriddenBy),
    names(({ approvedBy }) => approvedBy),
    names(({ workers }) => workers),
    ...(times.length > 0 ? [new Date(Math.min(...times)), new Date(Math.max(...times))] : [null, null]),
  ];
}

/**
 * The headings, a row for each planned line, and one for each order that was typed by hand. Closed lines
 * that were last counted, or else due, before the day `since` are left out.
 */
export async function readResults(since = ''): Promise<ResultCell[][]> {
  const [planned, orders] = await Promise.all([listPlannedLines('all'), listOrders()]);
  const byLine = new Map(planned.map(({ id }) => [id, [] as OrderLine[]]));
  const typed: OrderLine[] = [];
  for (const order of orders) (byLine.get(order.line ?? '') ?? typed).push(order);
  const isRecent = ({ isOpen, lastDay }: OrderLine): boolean => isOpen || lastDay >= since;
  const fromSheets = planned
    .filter(({ id, isOpen, due }) => isOpen || (due ?? '') >= since || byLine.get(id)!.some(isRecent))
    .sort((a, b) => compareCodes(a.number, b.number) || a.position - b.position)
    .map(({ id, cells }): ResultLine => ({ own: cells, counted: countedCells(byLine.get(id)!) }));
  const byHand = typed
    .filter(isRecent)
    .sort((a, b) => compareCodes(a.number, b.number))
    .map((order): ResultLine => {
      const { number, pattern, colourCode, quantity } = order;
      const own = { number, pattern: pattern.code, colour: colourCode ?? null, quantity };
      return { own, counted: countedCells([order]) };
    });
  return resultRows([...fromSheets, ...byHand], text());
}
