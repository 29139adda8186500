import { createEffect, createMemo, onCleanup, type JSX } from 'solid-js';
import type { Jpeg } from '../../common/bytes';
import type { Mask } from '../../common/mask';
import { untilDisposed } from '../../ui/lifetime';
import { reportProblem } from '../common/problems';
import styles from './comparing.module.css';
import { cropFor, evenGrey } from './even-grey';

export interface GrainProps {
  picture: Jpeg | undefined;
  /** From `equalScale`. */
  enlargement: number;
  mask?: Mask | null;
}

interface Drawing extends GrainProps {
  /** The canvas's side in pixels. */
  side: number;
  inColour?: boolean;
}

function draw(canvas: HTMLCanvasElement, bitmap: ImageBitmap, drawing: Omit<Drawing, 'picture'>): void {
  const { side, mask } = drawing;
  const crop = cropFor(drawing.enlargement, mask);
  const square = Math.min(bitmap.width, bitmap.height);
  const left = (bitmap.width - square) / 2 + crop.left * square;
  const top = (bitmap.height - square) / 2 + crop.top * square;
  canvas.width = canvas.height = side;
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, left, top, crop.side * square, crop.side * square, 0, 0, side, side);
  if (drawing.inColour) return;
  const cell = (start: number, share: number): number => Math.floor((start + share * crop.side) * mask!.side);
  const isGrain = (x: number, y: number): boolean =>
    !mask || mask.cells[cell(crop.top, y) * mask.side + cell(crop.left, x)]! > 127;
  const image = context.getImageData(0, 0, side, side);
  evenGrey(image.data, side, isGrain);
  context.putImageData(image, 0, 0);
}

/** A photo's grain without its dye and its light. */
export function GrainCanvas(props: Drawing & { alt: string }): JSX.Element {
  let canvas!: HTMLCanvasElement;
  // Each by itself, so that a new answer about the same photo draws nothing.
  const picture = createMemo(() => props.picture);
  const enlargement = createMemo(() => props.enlargement);
  const mask = createMemo(() => props.mask);
  createEffect(() => {
    const jpeg = picture();
    const drawing = {
      enlargement: enlargement(),
      mask: mask(),
      side: props.side,
      inColour: props.inColour,
    };
    const signal = untilDisposed();
    if (!jpeg) return void (canvas.width = canvas.height = 0);
    const decodeAndDraw = async (): Promise<void> => {
      const bitmap = await createImageBitmap(new Blob([jpeg], { type: 'image/jpeg' }));
      if (!signal.aborted) draw(canvas, bitmap, drawing);
      bitmap.close();
    };
    // Later, so that the answer beside the photo is not held up.
    setTimeout(() => signal.aborted || decodeAndDraw().catch(reportProblem));
  });
  // Gives the pixels back at once.
  onCleanup(() => (canvas.width = canvas.height = 0));
  return <canvas ref={canvas} class={styles.grain} role="img" aria-label={props.alt} />;
}
