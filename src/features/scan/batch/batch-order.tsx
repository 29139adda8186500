import { Show, type JSX } from 'solid-js';
import { NO_PIECES } from '../../../pack/grade';
import { countOrder } from '../../../store/records/orders';
import { createLive } from '../../common/create-live';
import { ApprovalDialog } from '../approval/approval';
import { Counts } from '../../records/orders/counts';
import { readOpenOrder } from '../order/read-open-order';
import type { Batch } from './create-batch';
import { text } from './messages';

/** The open order that the photos are counted for, and the question about its first piece. */
export function BatchOrder(props: { batch: Batch }): JSX.Element {
  const order = createLive(readOpenOrder);
  const counts = createLive(order, async (open) => (open ? await countOrder(open) : NO_PIECES));
  return (
    <Show when={!order()?.orphaned && order()}>
      {(open) => (
        <div class="stack-tight">
          <p>{text().countsFor(open().number, open().pattern.code)}</p>
          <Counts counts={counts() ?? NO_PIECES} />
          <ApprovalDialog
            scan={props.batch.firstPiece()}
            order={open()}
            onClose={() => void props.batch.afterApproval()}
          />
        </div>
      )}
    </Show>
  );
}
