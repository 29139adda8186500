import type { Ordered } from '../../../piece/types';
import { getPattern } from '../../../store/library/patterns';
import { ownRecords, withStandingApproval } from '../../../store/records/order-records';
import { readOrder, type Order } from '../../../store/records/orders';

export interface OpenOrder extends Order, Ordered {
  /** The pattern has left the library, so no piece can be checked. */
  orphaned: boolean;
}

export async function readOpenOrder(): Promise<OpenOrder | null> {
  const order = await readOrder();
  if (!order) return null;
  const { patternId, code } = order.pattern;
  const pattern = await getPattern(patternId);
  const [record] = await ownRecords(order);
  return {
    ...(await withStandingApproval(order)),
    id: record?.id ?? 'order',
    pattern: { patternId, code: pattern?.code ?? code },
    patternId: pattern?.id ?? patternId,
    orphaned: !pattern,
  };
}
