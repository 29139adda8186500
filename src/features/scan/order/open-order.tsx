import { Show, type JSX } from 'solid-js';
import { NO_PIECES, type GradeCounts } from '../../../pack/grade';
import { getPattern } from '../../../store/library/patterns';
import type { Preference } from '../../../store/preferences';
import { openOrder, readOrder, type Order } from '../../../store/records/orders';
import { getScan } from '../../../store/records/scans';
import { Loading } from '../../../ui/progress';
import { createLive } from '../../common/create-live';

export interface OpenOrder extends Order {
  /** The pattern's id today, which a merge may have changed. */
  patternId: string;
  /** The pattern has left the library, so no piece can be checked. */
  orphaned: boolean;
}

async function readOpenOrder(): Promise<OpenOrder | null> {
  const order = await readOrder();
  if (!order) return null;
  const { patternId, code } = order.pattern;
  const pattern = await getPattern(patternId);
  const sample = typeof order.colour === 'object' ? await getScan(order.colour.scanId) : undefined;
  return {
    ...order,
    // A piece that no longer passes is no sample of the colour.
    colour: sample && sample.grade !== 'pass' ? undefined : order.colour,
    pattern: { patternId, code: pattern?.code ?? code },
    patternId: pattern?.id ?? patternId,
    orphaned: !pattern,
  };
}

/** Renders its children once it is known which order is open, if any. */
export function WithOrder(props: { children: (order: () => OpenOrder | null) => JSX.Element }): JSX.Element {
  const order = createLive(readOpenOrder);
  return (
    <Show when={order() !== undefined} fallback={<Loading />}>
      {(_known) => props.children(() => order() ?? null)}
    </Show>
  );
}

/** What the first version kept for its Check and Station screens. */
export interface OldOrder {
  patternId: string | null;
  tally: GradeCounts;
}

/** Turns it into an order, count and all, unless another is open. */
export async function adoptOldOrder<Kept extends OldOrder>(preference: Preference<Kept>): Promise<void> {
  const kept = await preference.read();
  if (!kept.patternId || (await readOrder())) return;
  const pattern = { patternId: kept.patternId, code: (await getPattern(kept.patternId))?.code ?? '?' };
  await openOrder({ number: '', pattern, quantity: null, carried: kept.tally });
  await preference.write({ ...kept, patternId: null, tally: NO_PIECES });
}
