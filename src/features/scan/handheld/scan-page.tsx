import { useNavigate, useSearchParams } from '@solidjs/router';
import Check from 'lucide-solid/icons/check';
import ClipboardCheck from 'lucide-solid/icons/clipboard-check';
import Plus from 'lucide-solid/icons/plus';
import RefreshCw from 'lucide-solid/icons/refresh-cw';
import ScanLine from 'lucide-solid/icons/scan-line';
import { createEffect, createMemo, createSignal, on, Show, type JSX } from 'solid-js';
import { reasonOf } from '../../../pack/grade';
import type { Scan } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { ForId } from '../../../ui/keyed';
import type { Icon } from '../../../ui/types';
import { createPreview } from '../../capture/create-preview';
import { PhotoDrop } from '../../capture/photo-drop';
import { GalleryButton, Shutter, SideButton } from '../../capture/shutter-bar';
import { text as hintText } from '../../capture/hint-messages';
import { Viewfinder } from '../../capture/viewfinder';
import { ProblemNotice } from '../../common/controls';
import { DemoSamples } from '../../demo/demo-samples';
import { ApprovalDialog } from '../approval/approval';
import { canBeApproved } from '../approval/approve';
import { text as approvalText } from '../approval/messages';
import { handOver } from '../batch/hand-over';
import { text as scanText } from '../messages';
import { NeedsLibrary } from '../needs-library';
import { text as orderText } from '../../records/orders/messages';
import { WithOrder } from '../order/open-order';
import { OrderBar } from '../order/order-bar';
import { OrderForm, TicketReader } from '../order/order-form';
import type { OpenOrder } from '../order/read-open-order';
import { ResultView } from '../result/result-view';
import { Announcer } from '../result/verdict-banner';
import { wordingOf } from '../result/wording';
import { createSound } from '../../common/signals';
import { Idle, Workspace } from '../workspace';
import { createHandheld } from './create-handheld';
import { text } from './messages';

/** Long enough for a tap to land on the answer that it was meant for. */
const TOUCH_MS = 700;

function ScanScreen(props: { order: OpenOrder | null }): JSX.Element {
  const navigate = useNavigate();
  const [query, setQuery] = useSearchParams();
  const [ordering, setOrdering] = createSignal(query.order === 'new' && !props.order);
  if (query.order) setQuery({ order: undefined }, { replace: true });
  let touchedAt = -Infinity;
  const isHeld = (): boolean =>
    performance.now() - touchedAt < TOUCH_MS || Boolean(document.querySelector('dialog[open]'));
  const preview = createPreview();
  const [approving, setApproving] = createSignal<Scan>();
  const handheld = createHandheld(preview, {
    order: () => props.order,
    isHeld,
    isStudied: () => document.querySelector('details[open]') !== null,
    onEntry: (scan) => !props.order?.approval && canBeApproved(scan) && setApproving(scan),
  });
  const { hand, paused } = handheld;
  const { sight } = hand;
  createSound();
  createEffect(
    on(
      createMemo(() => props.order?.id),
      handheld.resume,
      { defer: true },
    ),
  );

  const inSight = (): boolean =>
    !paused() && preview.ready() && hand.live() !== undefined && hand.live()!.id === hand.scan()?.id;
  const hint = (): string | undefined => {
    const [{ shows }, live] = [sight(), hand.live()];
    if (paused()) return text().paused;
    if (shows !== 'piece') return hintText().hints[shows];
    if (!inSight()) return live && wordingOf(live).headline;
    return reasonOf(hand.scan()!) === 'doubt' && !props.order ? hintText().hints.elsewhere : undefined;
  };
  const button = (): { label: string; icon: Icon } => {
    const hasRow = inSight() && !hand.scan()!.uncounted && !hand.scan()!.undone;
    if (paused()) return { label: text().next, icon: ScanLine };
    if (!props.order)
      return hasRow
        ? { label: text().readAgain, icon: RefreshCw }
        : { label: scanText().scan, icon: ScanLine };
    if (!props.order.approval) return { label: text().firstPiece, icon: ScanLine };
    return hasRow ? { label: text().counted, icon: Check } : { label: text().count, icon: Plus };
  };
  const help = (): string =>
    text()[!props.order ? 'waitingHelp' : props.order.approval ? 'countHelp' : 'firstHelp'];
  // While no second piece has passed, a wrong colour may well be the approved piece's fault.
  const offersApproval = (scan: Scan): boolean =>
    canBeApproved(scan) &&
    (Boolean(scan.unapproved) || (reasonOf(scan) === 'colour' && hand.counts().pass < 2));
  const takeFiles = (files: File[]): void => {
    if (files.length === 1) return void handheld.scanFile(files[0]!);
    handOver(files);
    navigate('/match/batch');
  };

  return (
    <>
      <Workspace
        title={scanText().scan}
        cover={paused() && (hand.scan() ?? handheld.photoProblem())}
        top={hand.scan() && `${hand.scan()!.id} ${reasonOf(hand.scan()!)}`}
        camera={
          <Viewfinder
            preview={preview}
            hint={hint()}
            progress={paused() ? undefined : sight().sureness}
            mask={paused() ? null : sight().mask}
            tone={inSight() ? wordingOf(hand.scan()!).tone : undefined}
            onFiles={takeFiles}
          >
            <ProblemNotice of={handheld.problem()} />
          </Viewfinder>
        }
        controls={
          <>
            <GalleryButton onFiles={takeFiles} />
            <Show when={!props.order}>
              <SideButton icon={ClipboardCheck} onClick={() => setOrdering(true)}>
                {orderText().order}
              </SideButton>
            </Show>
            <Shutter
              {...button()}
              busy={handheld.pending()}
              disabled={!paused() && (!preview.ready() || props.order?.orphaned)}
              onPress={() => (paused() ? handheld.resume() : void handheld.press())}
            />
          </>
        }
        order={
          <Show when={props.order}>
            {(order) => <OrderBar order={order()} counts={hand.counts()} last={hand.scan()} />}
          </Show>
        }
      >
        <ProblemNotice of={handheld.photoProblem()} title={text().failed} />
        <ForId of={hand.scan()}>
          {(scan) => (
            <ResultView
              scan={scan()}
              past={!paused() && !inSight() && scan().verdict !== 'retake'}
              extra={hand.isExtra()}
              onTouch={() => (touchedAt = performance.now())}
            >
              <Show when={offersApproval(scan())}>
                <Button onClick={() => setApproving(scan())}>
                  {props.order?.approval ? approvalText().instead : approvalText().review}
                </Button>
              </Show>
            </ResultView>
          )}
        </ForId>
        <Show when={!hand.scan() && !handheld.photoProblem()}>
          <Idle icon={ScanLine} title={text().waiting} help={help()} />
        </Show>
        <DemoSamples onPick={handheld.scanFile} pinned={!props.order} />
      </Workspace>
      <Show when={ordering()}>
        <OrderForm onClose={() => setOrdering(false)} />
      </Show>
      <ApprovalDialog scan={approving()} order={props.order} onClose={() => setApproving()} />
      <TicketReader order={props.order} />
      <Announcer scan={hand.scan()} extra={hand.isExtra()} />
      <PhotoDrop onFiles={takeFiles} />
    </>
  );
}

export default function ScanPage(): JSX.Element {
  return (
    <NeedsLibrary>
      <WithOrder>{(order) => <ScanScreen order={order()} />}</WithOrder>
    </NeedsLibrary>
  );
}
