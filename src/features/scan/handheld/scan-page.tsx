import { useNavigate, useSearchParams } from '@solidjs/router';
import ClipboardCheck from 'lucide-solid/icons/clipboard-check';
import RefreshCw from 'lucide-solid/icons/refresh-cw';
import ScanLine from 'lucide-solid/icons/scan-line';
import ScanSearch from 'lucide-solid/icons/scan-search';
import { createEffect, createSignal, on, Show, type JSX } from 'solid-js';
import { reasonOf } from '../../../pack/grade';
import type { Scan } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { ForId } from '../../../ui/keyed';
import { createPreview } from '../../capture/create-preview';
import { PhotoDrop } from '../../capture/photo-drop';
import { GalleryButton, Shutter, SideButton } from '../../capture/shutter-bar';
import { Viewfinder } from '../../capture/viewfinder';
import { ActionButton, ProblemNotice } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { DemoSamples } from '../../demo/demo-samples';
import { handOver } from '../batch/hand-over';
import { text as scanText } from '../messages';
import { NeedsLibrary } from '../needs-library';
import { text as orderText } from '../order/messages';
import { WithOrder, type OpenOrder } from '../order/open-order';
import { OrderBar } from '../order/order-bar';
import { OrderForm, TicketReader } from '../order/order-form';
import { saveWords } from '../record-scan';
import { ResultView } from '../result/result-view';
import { Announcer } from '../result/verdict-banner';
import { wordingOf } from '../result/wording';
import { createSound, giveSignal } from '../signals';
import { Idle, Workspace } from '../workspace';
import { createHandheld, type Handheld } from './create-handheld';
import { text } from './messages';

/** Long enough for a tap to land on the answer that it was meant for. */
const TOUCH_MS = 700;

/** For what is none of ours: it may be a stranger, a bad spot, or only the bench. */
function NextSteps(props: { scan: Scan; handheld: Handheld }): JSX.Element {
  const confirm = (): void => {
    giveSignal('fail');
    void saveWords(props.scan, { chosen: null, undone: undefined });
  };
  const markAsTable = async (): Promise<void> =>
    offerUndo(text().tableLearnt, await props.handheld.markAsTable(props.scan));
  return (
    <Show when={reasonOf(props.scan) === 'unconfirmed' && props.scan.uncounted !== 'elsewhere'}>
      <Button variant="primary" data-main onClick={confirm}>
        {props.scan.expected ? text().confirmFailure : text().confirm}
      </Button>
      <Button icon={ScanSearch} onClick={() => props.handheld.lookAgain()}>
        {text().lookAgain}
      </Button>
      <ActionButton run={markAsTable}>{scanText().isTable}</ActionButton>
    </Show>
  );
}

function ScanScreen(props: { order: OpenOrder | null }): JSX.Element {
  const navigate = useNavigate();
  const [query, setQuery] = useSearchParams();
  const [ordering, setOrdering] = createSignal(query.order === 'new' && !props.order);
  if (query.order) setQuery({ order: undefined }, { replace: true });
  let touchedAt = -Infinity;
  const isHeld = (): boolean =>
    performance.now() - touchedAt < TOUCH_MS || Boolean(document.querySelector('dialog[open]'));
  const preview = createPreview();
  const handheld = createHandheld(preview, () => props.order, isHeld);
  const { pieces, paused } = handheld;
  const { sight } = pieces;
  createSound();
  createEffect(on(() => props.order?.number, handheld.resume, { defer: true }));

  const inSight = (): boolean => !paused() && preview.ready() && pieces.inSight();
  const hint = (): string | undefined => {
    const { shows } = sight();
    if (paused()) return text().paused;
    if (shows !== 'piece') return scanText().hints[shows];
    if (!inSight()) return pieces.scan() && wordingOf(pieces.aside() ?? pieces.scan()!).headline;
    return reasonOf(pieces.scan()!) === 'doubt' ? scanText().hints.elsewhere : undefined;
  };
  const takeFiles = (files: File[]): void => {
    if (files.length === 1) return void handheld.scanFile(files[0]!);
    handOver(files);
    navigate('/match/batch');
  };

  return (
    <>
      <Workspace
        title={scanText().scan}
        cover={paused() && (pieces.scan() ?? handheld.photoProblem())}
        top={pieces.scan() && `${pieces.scan()!.id} ${reasonOf(pieces.scan()!)}`}
        camera={
          <Viewfinder
            preview={preview}
            hint={hint()}
            progress={paused() ? undefined : sight().sureness}
            leather={paused() ? null : sight().leather}
            tone={inSight() ? wordingOf(pieces.scan()!).tone : undefined}
            onFiles={takeFiles}
          >
            <ProblemNotice of={handheld.problem()} />
            <Show when={sight().shows === 'table' && !paused()}>
              <ActionButton run={handheld.notTheTable}>{text().notTable}</ActionButton>
            </Show>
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
              label={paused() ? text().next : inSight() ? text().readAgain : scanText().scan}
              icon={inSight() ? RefreshCw : ScanLine}
              busy={handheld.pending()}
              disabled={!paused() && (!preview.ready() || props.order?.orphaned)}
              onPress={() => (paused() ? handheld.resume() : handheld.shoot())}
            />
          </>
        }
        order={
          <Show when={props.order}>{(order) => <OrderBar order={order()} counts={pieces.counts()} />}</Show>
        }
      >
        <ProblemNotice of={handheld.photoProblem()} title={text().failed} />
        <ForId of={pieces.scan()}>
          {(scan) => (
            <ResultView
              scan={scan()}
              past={!paused() && !inSight() && scan().verdict !== 'retake'}
              extra={pieces.isExtra()}
              onTouch={() => (touchedAt = performance.now())}
            >
              <NextSteps scan={scan()} handheld={handheld} />
            </ResultView>
          )}
        </ForId>
        <Show when={!pieces.scan() && !handheld.photoProblem()}>
          <Idle icon={ScanLine} title={text().waiting} help={text().waitingHelp} />
        </Show>
        <DemoSamples onPick={handheld.scanFile} pinned={!props.order} />
      </Workspace>
      <Show when={ordering()}>
        <OrderForm onClose={() => setOrdering(false)} />
      </Show>
      <TicketReader order={props.order} />
      <Announcer scan={pieces.scan()} extra={pieces.isExtra()} />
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
