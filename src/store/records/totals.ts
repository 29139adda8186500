import { codeKey } from '../../pack/code';
import type { GradeCounts } from '../../pack/grade';
import { db } from '../database';
import { sumOf, type Totals } from './line-totals';
import { namingOf, type OrderName } from './order-records';

/** An order line's totals over every device whose records are here. They outlive the log's rows. */
export async function readTotals(order: OrderName & { carried?: GradeCounts }): Promise<Totals> {
  const numbered = await db.lineTotals.where('orderKey').equals(codeKey(order.number)).toArray();
  const { keyOf } = await namingOf([order, ...numbered]);
  return sumOf(
    numbered.filter((part) => keyOf(part) === keyOf(order)),
    order.carried,
  );
}
