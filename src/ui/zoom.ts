import Panzoom, { type PanzoomEventDetail, type PanzoomObject } from '@panzoom/panzoom';
import { onCleanup, onMount } from 'solid-js';

const DOUBLE_TAP_MS = 350;
const DOUBLE_TAP_SCALE = 3;

export interface Zoom {
  /** A `ref` for what is zoomed. Its parent is the frame, and must hide its overflow. */
  attach: (content: HTMLElement) => void;
  zoomIn: () => void;
  zoomOut: () => void;
}

// iOS raises no dblclick for a double tap.
function toggleOnSecondTap(zoom: PanzoomObject): (event: PointerEvent) => void {
  let lastTap = -Infinity;
  return (event) => {
    if (!event.isPrimary) return;
    const isSecond = event.timeStamp - lastTap < DOUBLE_TAP_MS;
    lastTap = isSecond ? -Infinity : event.timeStamp;
    if (!isSecond) return;
    if (zoom.getScale() > 1) zoom.reset({ animate: false });
    else zoom.zoomToPoint(DOUBLE_TAP_SCALE, event);
  };
}

/** One zoom for any number of frames of one size: a pinch, drag, wheel or double tap on one moves them all. */
export function createZoom(): Zoom {
  const zooms = new Set<PanzoomObject>();

  function follow(leader: PanzoomObject, { x, y, scale }: PanzoomEventDetail): void {
    // The leader has already kept its picture inside the frame.
    const asItIs = { silent: true, animate: false, contain: undefined };
    for (const zoom of zooms) {
      if (zoom === leader) continue;
      zoom.zoom(scale, asItIs);
      zoom.pan(x, y, asItIs);
    }
  }

  function start(content: HTMLElement): void {
    const zoom = Panzoom(content, { minScale: 1, maxScale: 6, contain: 'outside', step: 0.7 });
    const frame = content.parentElement!;
    frame.addEventListener('wheel', zoom.zoomWithWheel);
    frame.addEventListener('pointerup', toggleOnSecondTap(zoom));
    content.addEventListener('panzoomchange', (event) => follow(zoom, (event as CustomEvent).detail));
    zooms.add(zoom);
    onCleanup(() => {
      zooms.delete(zoom);
      zoom.destroy();
    });
  }

  return {
    attach: (content) => onMount(() => start(content)),
    zoomIn: () => void [...zooms][0]?.zoomIn({ animate: false }),
    zoomOut: () => void [...zooms][0]?.zoomOut({ animate: false }),
  };
}
