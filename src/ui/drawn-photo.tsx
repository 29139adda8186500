import ImageIcon from 'lucide-solid/icons/image';
import { createEffect, createMemo, createSignal, onCleanup, Show, type JSX } from 'solid-js';
import { untilDisposed } from './lifetime';
import styles from './photo.module.css';

/** Making a `Blob` waits for another process, which must not hold up the answer beside the photo. */
async function decodeLater(jpeg: Uint8Array<ArrayBuffer>): Promise<ImageBitmap> {
  await new Promise((resume) => setTimeout(resume));
  return createImageBitmap(new Blob([jpeg], { type: 'image/jpeg' }));
}

/**
 * Like `Photo`, for a picture that changes with every piece. Chromium keeps the pixels of each `<img>`
 * long after it has gone, two megabytes a photo, while those of a canvas can be given back.
 */
export function DrawnPhoto(props: { picture: Uint8Array<ArrayBuffer> | null | undefined }): JSX.Element {
  let canvas!: HTMLCanvasElement;
  const picture = createMemo(() => props.picture);
  const [drawn, setDrawn] = createSignal(false);
  function draw(bitmap: ImageBitmap | null): void {
    if (bitmap) Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
    canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
    setDrawn(bitmap !== null);
  }
  createEffect(() => {
    const jpeg = picture();
    if (!jpeg) return draw(null);
    const signal = untilDisposed();
    decodeLater(jpeg).then(
      (bitmap) => (signal.aborted ? bitmap.close() : draw(bitmap)),
      () => signal.aborted || draw(null),
    );
  });
  onCleanup(() => draw(null));
  return (
    <span class={styles.photo}>
      <canvas ref={canvas} hidden={!drawn()} aria-hidden="true" />
      <Show when={!drawn()}>
        <ImageIcon aria-hidden="true" />
      </Show>
    </span>
  );
}
