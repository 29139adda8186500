import List from 'lucide-solid/icons/list';
import Square from 'lucide-solid/icons/square';
import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import { reasonOf, type Reason } from '../../../pack/grade';
import type { Scan } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { ForId } from '../../../ui/keyed';
import { createPageTitle } from '../../../ui/page';
import { Photo } from '../../../ui/photo';
import { createPreview } from '../../capture/create-preview';
import { ShutterBar, SideButton } from '../../capture/shutter-bar';
import { text as hintText } from '../../capture/hint-messages';
import { Viewfinder } from '../../capture/viewfinder';
import { text as common } from '../../common/messages';
import { ScanThumbnail } from '../../common/stored-photos';
import { ApprovalPanel } from '../approval/approval';
import { canBeApproved } from '../approval/approve';
import { followRow } from '../follow-row';
import { followFrames } from '../../capture/follow-frames';
import { text as scanText } from '../messages';
import { text as orderText } from '../../records/orders/messages';
import type { OpenOrder } from '../order/read-open-order';
import { saveWords } from '../record-scan';
import { text as resultText } from '../result/messages';
import { ResultDialog, ResultView } from '../result/result-view';
import { isTentative, wordingOf } from '../result/wording';
import type { Station } from './create-station';
import { text } from './messages';
import styles from './station-display.module.css';

const IDLE_MS = 500;
/** What the station may see without having anything more urgent to say than its question. */
const QUIET = ['piece', 'table', 'moving', 'reading', 'hand'];
const QUESTIONS: (Reason | null)[] = ['doubt', 'shade'];

interface DisplayProps {
  station: Station;
  order: OpenOrder | null;
  /** Shown in place of any answer, while the station rests. */
  resting?: string;
  /** False while no piece can be judged. */
  judging: boolean;
  onStop: () => void;
  /** The order and the count. */
  children: JSX.Element;
}

function Camera(props: Pick<DisplayProps, 'station' | 'judging'>): JSX.Element {
  const preview = createPreview();
  followFrames(preview, async (frame, signal) =>
    props.judging ? props.station.onFrame(frame, preview.camera.lens()?.cameraId, signal) : IDLE_MS,
  );
  return <Viewfinder preview={preview} mask={props.station.sight().mask} class={styles.camera} />;
}

function Answer(props: { scan: Scan; extra: boolean }): JSX.Element {
  const wording = createMemo(() => wordingOf({ ...props.scan, extra: props.extra }));
  return (
    <div class={styles.stage} data-tone={wording().tone} data-answer={!isTentative(props.scan)}>
      <Show
        when={reasonOf(props.scan) === 'colour'}
        fallback={<Dynamic component={wording().icon} aria-hidden="true" />}
      >
        <div class={styles.pair}>
          <figure>
            <Photo picture={props.scan.thumbnail} alt="" />
            <figcaption>{resultText().yourScan}</figcaption>
          </figure>
          <figure>
            <ScanThumbnail scanId={props.scan.colourSample} alt={resultText().ordersColour} />
            <figcaption>{resultText().ordersColour}</figcaption>
          </figure>
        </div>
      </Show>
      <h2 style={{ '--letters': wording().headline.length }}>{wording().headline}</h2>
      <p>{wording().detail}</p>
      <p class={styles.aside}>{wording().note}</p>
      <Show when={props.scan.undone}>
        <Button large onClick={() => void saveWords(props.scan, { undone: undefined })}>
          {orderText().redo}
        </Button>
      </Show>
    </div>
  );
}

function Prompt(props: Pick<DisplayProps, 'station' | 'order' | 'resting'>): JSX.Element {
  const { shows } = props.station;
  const last = (): string | undefined => {
    const scan = props.station.scan();
    return scan && `${resultText().lastPiece}: ${wordingOf(scan).headline}`;
  };
  const prompt = (): string =>
    shows() === 'table' && props.order && !props.order.approval
      ? text().layFirst
      : { ...hintText().hints, ...text().prompts }[shows()];
  return (
    <div class={styles.stage} data-tone={shows() === 'missed' ? 'warn' : undefined}>
      <h2 class={styles.prompt}>{props.resting ?? prompt()}</h2>
      <p class={styles.aside}>{props.resting ? text().restingHelp : last()}</p>
      <Show when={!props.resting && shows() === 'handled'}>
        <Button large onClick={props.station.learnTable}>
          {text().isEmpty}
        </Button>
      </Show>
    </div>
  );
}

/** A started station. The answer fills the screen, to be read from two metres. */
export function StationDisplay(props: DisplayProps): JSX.Element {
  const { station } = props;
  const { shows } = station;
  createPageTitle(() => scanText().station);
  const [detailed, setDetailed] = createSignal<Scan>();
  followRow(detailed, setDetailed);
  const current = (): Scan | undefined =>
    !props.resting && shows() === 'piece' ? station.scan() : undefined;
  const asksApproval = (scan: Scan): boolean => !props.order?.approval && canBeApproved(scan);
  // A question stays until the next piece, since the hand that answers it may pass the camera.
  const question = createMemo(() => {
    const scan = station.scan();
    const isOpen = scan && (asksApproval(scan) || (QUESTIONS.includes(reasonOf(scan)) && !isTentative(scan)));
    return isOpen && !props.resting && QUIET.includes(shows()) ? scan : undefined;
  });
  return (
    <div class={styles.display} data-whole-screen>
      <h1 class="visually-hidden">{scanText().station}</h1>
      <ForId of={question()}>
        {(scan) => (
          <div class={styles.question}>
            <Show
              when={asksApproval(scan()) && props.order}
              fallback={<ResultView scan={scan()} past={!current()} />}
            >
              {(order) => <ApprovalPanel scan={scan()} order={order()} />}
            </Show>
          </div>
        )}
      </ForId>
      <Show when={!question()}>
        <Show
          when={current()}
          fallback={<Prompt station={props.station} order={props.order} resting={props.resting} />}
        >
          {(scan) => <Answer scan={scan()} extra={station.isExtra()} />}
        </Show>
      </Show>
      <div class={styles.foot}>
        <Show when={!props.resting}>
          <Camera station={props.station} judging={props.judging} />
        </Show>
        <div class={styles.count}>{props.children}</div>
        <ShutterBar class={styles.buttons}>
          <SideButton icon={List} disabled={!station.scan()} onClick={() => setDetailed(station.scan())}>
            {resultText().details}
          </SideButton>
          <SideButton icon={Square} onClick={() => props.onStop()}>
            {common().stop}
          </SideButton>
        </ShutterBar>
      </div>
      <Show when={detailed()}>{(scan) => <ResultDialog scan={scan()} onClose={() => setDetailed()} />}</Show>
    </div>
  );
}
