import { createEffect, createMemo, createSignal, onCleanup } from 'solid-js';
import { useCamera, type Camera } from '../../camera/camera';
import { frameGrabber, type Frame } from '../../camera/frames';
import type { Size } from '../../camera/guide';

/** The camera, playing in a video element that a `Viewfinder` shows. */
export interface Preview {
  camera: Camera;
  video: HTMLVideoElement;
  /** Undefined until a real frame has arrived. */
  size: () => Size | undefined;
  ready: () => boolean;
  /** Null when no frame came; the viewfinder then says why. */
  grab: () => Promise<Frame | null>;
}

export function createPreview(): Preview {
  const camera = useCamera();
  const stream = createMemo(camera.stream);
  const [size, setSize] = createSignal<Size>();
  // Without playsInline and muted, iOS shows a black picture.
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    playsInline: true,
    autoplay: true,
  });
  const measure = (): void => {
    if (video.videoWidth > 0) setSize({ width: video.videoWidth, height: video.videoHeight });
  };
  // A browser pauses a video that leaves the page, even for a moment.
  const play = (): void => void video.play().catch(() => {});
  video.addEventListener('playing', measure);
  video.addEventListener('resize', measure);

  createEffect(() => {
    video.srcObject = stream() ?? null;
    if (stream()) play();
    onCleanup(() => {
      setSize(undefined);
      video.srcObject = null;
    });
  });

  const grabFrame = frameGrabber(video);
  return {
    camera,
    video,
    size,
    ready: () => size() !== undefined,
    async grab() {
      const playing = video.srcObject;
      if (video.paused) play();
      const frame = await grabFrame();
      if (!frame && playing && playing === video.srcObject) camera.reportStall();
      return frame;
    },
  };
}
