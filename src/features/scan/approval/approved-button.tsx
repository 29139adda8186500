import Stamp from 'lucide-solid/icons/stamp';
import { createSignal, Show, type JSX } from 'solid-js';
import type { Ordered, Scan } from '../../../piece/types';
import { allowAnyColour } from '../../../store/records/approval';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { ActionButton } from '../../common/controls';
import { ScanThumbnail } from '../../common/stored-photos';
import { ApprovalDialog } from './approval';
import styles from './approval.module.css';
import { canBeApproved } from './approve';
import { text } from './messages';

/** Shows the order's approved piece, and lets the worker approve `last` in its place, or allow any colour. */
export function ApprovedButton(props: { order: Ordered; last: Scan | undefined }): JSX.Element {
  const [open, setOpen] = createSignal(false);
  const [approving, setApproving] = createSignal<Scan>();
  const scanId = (): string | undefined => props.order.approval?.scanId;
  const allowsAny = (): boolean => props.order.colour === 'any';
  const kind = (): 'approved' | 'any' | 'none' => (!scanId() ? 'none' : allowsAny() ? 'any' : 'approved');
  const title = (): string => (scanId() ? text().approvedPiece : text().noneApproved);
  const other = (): Scan | undefined =>
    scanId() && props.last && props.last.id !== scanId() && canBeApproved(props.last)
      ? props.last
      : undefined;
  return (
    <>
      <button type="button" class={styles.approved} aria-label={title()} onClick={() => setOpen(true)}>
        <Show when={scanId()} fallback={<Stamp size={22} aria-hidden="true" />}>
          <ScanThumbnail scanId={scanId()} size={28} />
        </Show>
        {text().short[kind()]}
      </button>
      <Show when={open()}>
        <Dialog title={title()} onClose={() => setOpen(false)}>
          <div class="row">
            <Show when={scanId()}>
              <ScanThumbnail scanId={scanId()} alt={text().approvedPiece} size={120} />
            </Show>
            <div class="grow stack-tight">
              <p>{text().help[kind()]}</p>
              <Show when={props.order.approval?.by}>
                {(by) => <p class="muted">{text().approvedBy(by())}</p>}
              </Show>
            </div>
          </div>
          <Show when={other()}>
            <Button large onClick={() => [setApproving(other()), setOpen(false)]}>
              {text().lastInstead}
            </Button>
          </Show>
          <ActionButton large run={() => allowAnyColour(!allowsAny()).then(() => setOpen(false))}>
            {allowsAny() ? text().allowOne : text().allowAny}
          </ActionButton>
        </Dialog>
      </Show>
      <ApprovalDialog scan={approving()} order={props.order} onClose={() => setApproving()} />
    </>
  );
}
