import CameraOff from 'lucide-solid/icons/camera-off';
import { Show, type JSX } from 'solid-js';
import { guideSquare, type Size } from '../../camera/guide';
import type { CameraFailure } from '../../camera/stream';
import type { Mask } from '../../common/mask';
import { Button } from '../../ui/button';
import { FileButton } from '../../ui/file-button';
import { Spinner } from '../../ui/progress';
import type { Tone } from '../../ui/types';
import { text as common } from '../common/messages';
import type { Preview } from './create-preview';
import { MaskShade } from './mask-shade';
import { LensControls } from './lens-controls';
import { text } from './messages';
import styles from './viewfinder.module.css';

interface ViewfinderProps {
  preview: Preview;
  /** A few words on the picture. */
  hint?: string;
  /** How near the answer is, from 0 to 1. */
  progress?: number;
  /** What was read. The rest is dimmed. */
  mask?: Mask | null;
  /** Colours the square's corners. */
  tone?: Tone;
  /** Offers photos as a way on when the camera fails. */
  onFiles?: (files: File[]) => void;
  class?: string;
  /** Laid over the foot of the picture. */
  children?: JSX.Element;
}

/** The video is placed around the guide, by the same rectangle that is cropped. */
function placeAroundGuide(size: Size): JSX.CSSProperties {
  const { left, top, side } = guideSquare(size);
  const share = (pixels: number): string => `${(100 * pixels) / side}%`;
  return { left: share(-left), top: share(-top), width: share(size.width), height: share(size.height) };
}

function Failure(props: ViewfinderProps & { failure: CameraFailure }): JSX.Element {
  const words = (): { title: string; help: string } => text().failures[props.failure];
  return (
    <div class={styles.failure}>
      <CameraOff size={36} aria-hidden="true" />
      <div role="alert" class="stack-tight">
        <h2>{words().title}</h2>
        <p class="muted">{words().help}</p>
      </div>
      <div class="row">
        <Show when={props.failure !== 'insecure'}>
          <Button variant="primary" onClick={() => props.preview.camera.restart()}>
            {common().retry}
          </Button>
        </Show>
        <Show when={props.onFiles}>
          <FileButton
            accept="image/*"
            capture={props.failure !== 'absent'}
            multiple={props.failure === 'absent'}
            onFiles={props.onFiles!}
          >
            {props.failure === 'absent' ? text().pickOne : text().systemCamera}
          </FileButton>
        </Show>
      </div>
    </div>
  );
}

export function Viewfinder(props: ViewfinderProps): JSX.Element {
  const placement = (): JSX.CSSProperties | undefined => {
    const size = props.preview.size();
    return size && placeAroundGuide(size);
  };
  return (
    <section class={`${styles.viewfinder} ${props.class ?? ''}`} aria-label={text().viewfinder}>
      <div class={styles.guide} data-ready={props.preview.ready()} data-tone={props.tone}>
        <div class={styles.picture} style={placement()} aria-hidden="true">
          {props.preview.video}
        </div>
        <MaskShade mask={props.mask} />
        <div class={styles.corners} role="img" aria-label={text().guide} hidden={!props.preview.ready()} />
      </div>
      <Show
        when={props.preview.camera.failure()}
        fallback={
          <>
            <LensControls camera={props.preview.camera} />
            <div class={styles.foot}>
              <Show when={!props.preview.ready() || props.hint}>
                <p class={styles.hint}>
                  <Show when={!props.preview.ready()} fallback={props.hint}>
                    <Spinner />
                    {text().opening}
                  </Show>
                  <Show when={props.progress !== undefined}>
                    <meter value={props.progress} aria-label={text().sureness} />
                  </Show>
                </p>
              </Show>
              {props.children}
            </div>
          </>
        }
      >
        {(failure) => <Failure {...props} failure={failure()} />}
      </Show>
    </section>
  );
}
