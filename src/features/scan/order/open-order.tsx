import { Show, type JSX } from 'solid-js';
import { NO_PIECES, type GradeCounts } from '../../../pack/grade';
import { getPattern } from '../../../store/library/patterns';
import type { Preference } from '../../../store/preferences';
import { openOrder, readOrder } from '../../../store/records/orders';
import { Loading } from '../../../ui/progress';
import { createLive } from '../../common/create-live';
import { readOpenOrder, type OpenOrder } from './read-open-order';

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
