import type { JSX } from 'solid-js';
import type { Mask } from '../../common/mask';
import type { PhotoSource } from '../../engine/types';
import { createAction } from '../common/create-action';
import styles from './capture.module.css';
import type { Preview } from './create-preview';
import { text } from './messages';
import { PhotoDrop } from './photo-drop';
import { GalleryButton, Shutter, ShutterBar } from './shutter-bar';
import { Viewfinder } from './viewfinder';

interface PhotoCaptureProps {
  preview: Preview;
  /** The shutter waits until it settles. A rejection is shown as a toast. */
  onPhotos: (sources: PhotoSource[]) => Promise<void>;
  /** A few words on the picture. */
  hint?: string;
  mask?: Mask | null;
}

/** Photos from the camera, the gallery, a drop or a paste. */
export function PhotoCapture(props: PhotoCaptureProps): JSX.Element {
  const { preview } = props;
  const shoot = createAction(async () => {
    const frame = await preview.grab();
    if (frame) await props.onPhotos([await frame.bitmap()]);
  });
  const pick = createAction(props.onPhotos);
  return (
    <div class={`stack-tight ${styles.capture}`}>
      <Viewfinder preview={preview} hint={props.hint} mask={props.mask} onFiles={pick.run} />
      <ShutterBar>
        <GalleryButton onFiles={pick.run} />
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
