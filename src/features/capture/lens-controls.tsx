import Flashlight from 'lucide-solid/icons/flashlight';
import SwitchCamera from 'lucide-solid/icons/switch-camera';
import { createSignal, For, Show, type JSX } from 'solid-js';
import type { Camera } from '../../camera/camera';
import type { Lens } from '../../camera/lens';
import { locale } from '../../i18n/language';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { reportProblem } from '../common/problems';
import { text } from './messages';
import styles from './viewfinder.module.css';

function CameraPicker(props: { camera: Camera; onClose: () => void }): JSX.Element {
  return (
    <Dialog title={text().switchCamera} onClose={props.onClose}>
      <p class="muted">{text().switchHelp}</p>
      <div class="stack-tight">
        <For each={props.camera.choices()}>
          {(choice, position) => (
            <Button
              aria-pressed={choice.id === props.camera.lens()?.cameraId}
              onClick={() => {
                props.camera.choose(choice.id);
                props.onClose();
              }}
            >
              {choice.label || text().cameraNumber(position() + 1)}
            </Button>
          )}
        </For>
      </div>
    </Dialog>
  );
}

function Adjustments(props: { lens: Lens }): JSX.Element {
  const factor = (): string => props.lens.zoom().toLocaleString(locale());
  const nextZoom = (): number => props.lens.zooms.find((zoom) => zoom > props.lens.zoom()) ?? 1;
  return (
    <>
      <Show when={props.lens.zooms.length > 1}>
        <button
          type="button"
          aria-label={text().zoom(factor())}
          onClick={() => props.lens.setZoom(nextZoom()).catch(reportProblem)}
        >
          {factor()}×
        </button>
      </Show>
      <Show when={props.lens.hasTorch}>
        <button
          type="button"
          aria-label={text().torch}
          aria-pressed={props.lens.torch()}
          onClick={() => props.lens.setTorch(!props.lens.torch()).catch(reportProblem)}
        >
          <Flashlight size={22} aria-hidden="true" />
        </button>
      </Show>
    </>
  );
}

/** Zoom, torch and the choice of camera, each only where the device offers it. */
export function LensControls(props: { camera: Camera }): JSX.Element {
  const [picking, setPicking] = createSignal(false);
  return (
    <div class={styles.lens}>
      <Show when={props.camera.lens()}>{(lens) => <Adjustments lens={lens()} />}</Show>
      <Show when={props.camera.choices().length > 1}>
        <button type="button" aria-label={text().switchCamera} onClick={() => setPicking(true)}>
          <SwitchCamera size={22} aria-hidden="true" />
        </button>
      </Show>
      <Show when={picking()}>
        <CameraPicker camera={props.camera} onClose={() => setPicking(false)} />
      </Show>
    </div>
  );
}
