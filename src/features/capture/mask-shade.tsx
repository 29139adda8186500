import { createEffect, createMemo, type JSX } from 'solid-js';
import styles from './capture.module.css';

const DIMMING = 0.65;

/** Dims what was not read. It covers its positioned parent, which must be the central square. */
export function MaskShade(props: { mask?: { side: number; cells: Uint8Array } | null }): JSX.Element {
  let canvas!: HTMLCanvasElement;
  // Painted again only for other leather, and not for each frame.
  const mask = createMemo(() => props.mask);
  createEffect(() => {
    if (!mask()) return;
    const { side, cells } = mask()!;
    const shade = new ImageData(side, side);
    cells.forEach((read, cell) => (shade.data[4 * cell + 3] = DIMMING * (255 - read)));
    canvas.width = canvas.height = side;
    canvas.getContext('2d')?.putImageData(shade, 0, 0);
  });
  return <canvas ref={canvas} class={styles.shade} hidden={!props.mask} aria-hidden="true" />;
}
