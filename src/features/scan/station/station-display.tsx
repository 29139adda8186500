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
import { Viewfinder } from '../../capture/viewfinder';
import { text as common } from '../../common/messages';
import { ScanThumbnail } from '../../common/stored-photos';
import { followWords } from '../follow-words';
import { followFrames } from '../following/follow-frames';
import { text as scanText } from '../messages';
import { text as resultText } from '../result/messages';
import { ResultDialog, ResultView } from '../result/result-view';
import { isTentative, wordingOf } from '../result/wording';
import type { Station } from './create-station';
import { text } from './messages';
import styles from './station-display.module.css';

const IDLE_MS = 500;
/** What the station may see without having anything more urgent to say than its question. */
const QUIET = ['piece', 'table', 'moving', 'reading', 'hand'];
const WARNINGS = ['missed', 'two-pieces'];
const QUESTIONS: (Reason | null)[] = ['doubt', 'shade'];

interface DisplayProps {
  station: Station;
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
  return (
    <Viewfinder preview={preview} leather={props.station.pieces.sight().leather} class={styles.camera} />
  );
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
    </div>
  );
}

function Prompt(props: Pick<DisplayProps, 'station' | 'resting'>): JSX.Element {
  const { shows, pieces } = props.station;
  const last = (): string | undefined => {
    const scan = pieces.scan();
    return scan && `${resultText().lastPiece}: ${wordingOf(scan).headline}`;
  };
  return (
    <div class={styles.stage} data-tone={WARNINGS.includes(shows()) ? 'warn' : undefined}>
      <h2 class={styles.prompt}>{props.resting ?? { ...scanText().hints, ...text().prompts }[shows()]}</h2>
      <p class={styles.aside}>{props.resting ? text().restingHelp : last()}</p>
      <Show when={!props.resting && shows() === 'handled'}>
        <Button large onClick={props.station.learnTable}>
          {scanText().isTable}
        </Button>
      </Show>
    </div>
  );
}

/** A started station. The answer fills the screen, to be read from two metres. */
export function StationDisplay(props: DisplayProps): JSX.Element {
  const { pieces, shows } = props.station;
  createPageTitle(() => scanText().station);
  const [detailed, setDetailed] = createSignal<Scan>();
  followWords(detailed, (scan, words) => setDetailed({ ...scan, ...words }));
  const current = (): Scan | undefined =>
    !props.resting && shows() === 'piece' && pieces.inSight() ? pieces.scan() : undefined;
  // A question stays until the next piece, since the hand that answers it may pass the camera.
  const question = createMemo(() => {
    const scan = pieces.scan();
    const isOpen = scan && QUESTIONS.includes(reasonOf(scan)) && !isTentative(scan);
    return isOpen && !props.resting && QUIET.includes(shows()) ? scan : undefined;
  });
  return (
    <div class={styles.display} data-whole-screen>
      <h1 class="visually-hidden">{scanText().station}</h1>
      <ForId of={question()}>
        {(scan) => (
          <div class={styles.question}>
            <ResultView scan={scan()} past={!current()} />
          </div>
        )}
      </ForId>
      <Show when={!question()}>
        <Show when={current()} fallback={<Prompt station={props.station} resting={props.resting} />}>
          {(scan) => <Answer scan={scan()} extra={pieces.isExtra()} />}
        </Show>
      </Show>
      <div class={styles.foot}>
        <Show when={!props.resting}>
          <Camera station={props.station} judging={props.judging} />
        </Show>
        <div class={styles.count}>{props.children}</div>
        <ShutterBar class={styles.buttons}>
          <SideButton icon={List} disabled={!pieces.scan()} onClick={() => setDetailed(pieces.scan())}>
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
