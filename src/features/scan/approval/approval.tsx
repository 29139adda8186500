import Check from 'lucide-solid/icons/check';
import { createMemo, createResource, Show, type JSX } from 'solid-js';
import { engine } from '../../../engine/bridge';
import { formatList } from '../../../i18n/format';
import { grainReasonOf, possiblePatterns } from '../../../pack/grade';
import type { Ordered, Scan } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { ForId } from '../../../ui/keyed';
import { Notice } from '../../../ui/notice';
import { showToast } from '../../../ui/toast';
import type { Tone } from '../../../ui/types';
import { ZoomablePhoto } from '../../../ui/zoomable-photo';
import { ActionButton } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { createReferencePicture } from '../../common/stored-photos';
import styles from './approval.module.css';
import { approve, objectionToColour, readOrderedColour } from './approve';
import { text } from './messages';

interface ApprovalProps {
  scan: Scan;
  order: Ordered;
  /** After a decision. Without it there is no way to decline, but to lay another piece down. */
  onClose?: () => void;
}

function opinionOnGrain(scan: Scan, code: string): [Tone, string] {
  const reason = grainReasonOf(scan);
  if (reason === null) return ['info', text().grainIs(code)];
  if (reason === 'doubt') return ['warn', text().grainMayBe(code)];
  const others = possiblePatterns(scan).map((pattern) => pattern.code);
  if (others.length === 0) return ['bad', text().grainIsUnknown(code)];
  return ['bad', text().grainIsOther(formatList(others, 'disjunction'), code)];
}

/** A piece beside the swatch of what was ordered, the app's opinion, and the button that approves it. */
function Approval(props: ApprovalProps & { title?: string }): JSX.Element {
  // As it stood when the question was put. If another tab approves meanwhile, this approval is refused.
  const replaces = props.order.approval?.scanId;
  const [photo] = createResource(() => engine.photoOf(props.scan).catch(() => props.scan.thumbnail));
  const colour = createLive(() => props.order, readOrderedColour);
  const reference = createReferencePicture(
    () =>
      props.scan.candidates.find(({ patternId }) => patternId === props.order.patternId)?.referenceId ?? '',
    () => props.order.patternId,
  );
  const code = (): string => props.order.pattern.code;
  const swatchName = (): string => text().swatch(colour()?.photo ? `${code()} · ${colour()!.label}` : code());
  const objection = (): string | undefined => {
    const against = objectionToColour(props.scan, props.order, colour() ?? null);
    return against === 'swatch' ? text().unlikeSwatch(colour()!.label) : against && text().unlikeApproved;
  };
  const isOverride = (): boolean => objection() !== undefined || grainReasonOf(props.scan) !== null;
  const grain = createMemo(() => opinionOnGrain(props.scan, code()));
  const notes = (): (string | false)[] => [
    isOverride() && text().isOverride,
    replaces !== undefined && text().regrades,
    ...(props.order.colour === 'any'
      ? []
      : [!objection() && text().checkColour, !props.scan.dye?.table && text().noTable]),
  ];
  const run = async (): Promise<void> => {
    const isApproved = await approve(props.scan, replaces, objection() !== undefined);
    if (isApproved === false) showToast(text().refused, { failed: true });
    if (isApproved !== undefined) props.onClose?.();
  };
  return (
    <section class={styles.approval} aria-label={props.title}>
      <div class={styles.pair}>
        <figure>
          <ZoomablePhoto
            picture={photo.state === 'ready' ? photo() : props.scan.thumbnail}
            alt={text().thisPiece}
          />
          <figcaption>{text().thisPiece}</figcaption>
        </figure>
        <figure>
          <ZoomablePhoto picture={colour()?.photo ?? reference()} alt={swatchName()} />
          <figcaption>{swatchName()}</figcaption>
        </figure>
      </div>
      <div class={styles.decision}>
        <Show when={props.title}>
          <h2>{props.title}</h2>
        </Show>
        <Show when={objection()}>
          <Notice tone="bad">{objection()}</Notice>
        </Show>
        <Notice tone={grain()[0]}>{grain()[1]}</Notice>
        <p>{notes().filter(Boolean).join(' ')}</p>
        <div class={styles.buttons}>
          <Show when={props.onClose}>
            <Button large variant={isOverride() ? 'primary' : 'secondary'} onClick={() => props.onClose!()}>
              {text().decline}
            </Button>
          </Show>
          {/* Until the swatch is read, its warning could be missing. */}
          <ActionButton
            large
            variant={isOverride() ? 'secondary' : 'primary'}
            icon={isOverride() ? undefined : Check}
            disabled={colour() === undefined}
            run={run}
          >
            {isOverride() ? text().approveAnyway : text().approve}
          </ActionButton>
        </div>
      </div>
    </section>
  );
}

/** For a station, whose screen it fills. */
export function ApprovalPanel(props: Omit<ApprovalProps, 'onClose'>): JSX.Element {
  return (
    <div class={styles.panel}>
      <Approval scan={props.scan} order={props.order} title={text().title} />
    </div>
  );
}

/** Open while there is a `scan` of the open order. */
export function ApprovalDialog(props: {
  scan: Scan | undefined;
  order: Ordered | null;
  onClose: () => void;
}): JSX.Element {
  return (
    <ForId of={props.scan?.orderId === props.order?.id ? props.scan : undefined}>
      {(scan) => {
        const order = createMemo<Ordered>((last) => props.order ?? last!);
        const title = order().approval ? 'titleInstead' : 'title';
        return (
          <Dialog wide title={text()[title]} onClose={props.onClose}>
            <Approval scan={scan()} order={order()} onClose={props.onClose} />
          </Dialog>
        );
      }}
    </ForId>
  );
}
