import type { JSX } from 'solid-js';
import type { PhotoSource } from '../../engine/types';
import { showToast } from '../../ui/toast';
import { createAction } from '../common/create-action';
import styles from './capture.module.css';
import { createPreview } from './create-preview';
import { text } from './messages';
import { PhotoDrop } from './photo-drop';
import { GalleryButton, Shutter, ShutterBar } from './shutter-bar';
import { Viewfinder } from './viewfinder';

interface PhotoCaptureProps {
  /** The shutter waits until it settles. A rejection is shown as a toast. */
  onPhotos: (sources: PhotoSource[]) => Promise<void>;
  multiple?: boolean;
  /** A few words on the picture. */
  hint?: string;
}

/** Photos from the camera, the gallery, a drop or a paste. */
export function PhotoCapture(props: PhotoCaptureProps): JSX.Element {
  const preview = createPreview();
  const shoot = createAction(async () => {
    const frame = await preview.grab();
    if (frame) await props.onPhotos([await frame.bitmap()]);
  });
  const pick = createAction((files: File[]) => {
    if (!props.multiple && files.length > 1) showToast(text().onlyFirst);
    return props.onPhotos(props.multiple ? files : files.slice(0, 1));
  });
  return (
    <div class={`stack-tight ${styles.capture}`}>
      <Viewfinder preview={preview} hint={props.hint} onFiles={pick.run} multiple={props.multiple} />
      <ShutterBar>
        <GalleryButton onFiles={pick.run} multiple={props.multiple} />
        <Shutter
          label={text().shutter}
          busy={shoot.pending() || pick.pending()}
          disabled={!preview.ready()}
          onPress={shoot.run}
        />
      </ShutterBar>
      <PhotoDrop onFiles={pick.run} />
    </div>
  );
}
