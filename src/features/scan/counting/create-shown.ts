import { createEffect, createMemo, createSignal, onCleanup } from 'solid-js';
import { sharedCamera } from '../../../camera/camera';
import { gradeOf, NO_PIECES, type GradeCounts } from '../../../pack/grade';
import type { Ordered, Scan } from '../../../piece/types';
import { countOrder } from '../../../store/records/orders';
import { createLive } from '../../common/create-live';
import { followRow } from '../follow-row';
import { approvedEmbedding } from './approved-grain';

/** What both screens show: the latest answer, and the order's count. Both come from the rows. */
export interface Shown {
  /** An answer for another order is never shown. */
  scan: () => Scan | undefined;
  show: (scan: Scan | undefined) => void;
  counts: () => GradeCounts;
  /** Whether the answer is a pass beyond the order's quantity. */
  isExtra: () => boolean;
}

export function createShown(order: () => Ordered | null): Shown {
  const [latest, show] = createSignal<Scan>();
  const scan = createMemo(() => (latest()?.orderId === order()?.id ? latest() : undefined));
  followRow(latest, show);

  const holdColour = (on: boolean): void => sharedCamera().lens()?.holdColour(on);
  createEffect(() => {
    const open = order();
    // The white balance is held on a piece, and not on whatever is in sight as the order opens.
    if (!open?.approval || open.colour === 'any') holdColour(false);
    else if (scan() && !scan()!.uncounted && gradeOf(scan()!) === 'pass') holdColour(true);
    // Begun now, so that the next piece need not wait. If it fails, that piece tries again and says why.
    if (open) approvedEmbedding(open).catch(() => {});
  });
  onCleanup(() => holdColour(false));

  const counted = createLive(order, async (open) =>
    open ? await countOrder(open).catch(() => NO_PIECES) : NO_PIECES,
  );
  const counts = (): GradeCounts => counted() ?? NO_PIECES;
  const isExtra = createMemo(() => {
    const last = scan();
    const isCounted = last !== undefined && !last.undone && !last.uncounted && gradeOf(last) === 'pass';
    return isCounted && counts().pass > (order()?.quantity ?? Infinity);
  });
  return { scan, show, counts, isExtra };
}
