import { createSignal } from 'solid-js';
import { isWebKit } from '../common/webkit';
import { createColourHold, type WhiteBalance } from './colour-hold';

// From the Image Capture specification, which TypeScript's DOM types leave out.
type Capabilities = MediaTrackCapabilities & { torch?: boolean; zoom?: { min: number; max: number } };
type Adjustment = MediaTrackConstraintSet & WhiteBalance & { torch?: boolean; zoom?: number };

const USUAL_ZOOMS = [1, 1.5, 2, 3];

/** What the open camera lets the user adjust. */
export interface Lens {
  cameraId: string | undefined;
  hasTorch: boolean;
  torch: () => boolean;
  setTorch: (on: boolean) => Promise<void>;
  /** Steps rather than a slider: a glove can hit them, and the same scale can be found again. */
  zooms: number[];
  zoom: () => number;
  setZoom: (factor: number) => Promise<void>;
  /** Holds the white balance. Best called at each Pass, when the camera is known to see the order's colour rightly. It never fails. */
  holdColour: (on: boolean) => void;
}

/**
 * WebKit applies only the first set that fits, and reports success, so it gets them all in one. Chrome applies
 * each, and drops a set whole if one of its values does not fit.
 */
function asSets(wanted: Adjustment): Adjustment[] {
  return isWebKit() ? [wanted] : Object.entries(wanted).map(([name, value]) => ({ [name]: value }));
}

/** A camera that is reopened gets the torch and zoom of its `earlier` lens back. */
export function createLens(track: MediaStreamTrack, earlier?: Lens): Lens {
  const offered: Capabilities = track.getCapabilities?.() ?? {};
  const [torch, showTorch] = createSignal(false);
  const [zoom, showZoom] = createSignal(1);
  // Webcams count zoom from 100, phones from 1 or less.
  const unit = Math.max(offered.zoom?.min ?? 1, 1);

  const cameraId = track.getSettings().deviceId;
  const before = earlier?.cameraId === cameraId ? earlier : undefined;
  let wish = { torch: before?.torch() ?? false, zoom: before?.zoom() ?? 1 };

  // Each call replaces the last, so the other adjustments go along. Chrome refuses a size beside them.
  const adjust = async (change: Partial<typeof wish> = {}): Promise<void> => {
    const asked = (wish = { ...wish, ...change });
    const advanced = asSets({
      ...(offered.torch && { torch: asked.torch }),
      ...(offered.zoom && { zoom: asked.zoom * unit }),
      ...colour.constraint(),
    });
    await track.applyConstraints({ advanced }).catch((error: unknown) => {
      wish = { torch: torch(), zoom: zoom() };
      throw error;
    });
    showTorch(asked.torch);
    showZoom(asked.zoom);
  };
  // If the camera refuses, the buttons show it unadjusted, which is the truth.
  const adjustQuietly = (): void => void adjust().catch(() => {});
  const colour = createColourHold(track, adjustQuietly);
  if (wish.torch || wish.zoom !== 1 || colour.constraint().whiteBalanceMode) adjustQuietly();

  return {
    cameraId,
    hasTorch: Boolean(offered.torch),
    torch,
    setTorch(on) {
      // What was held suits the other light.
      colour.hold(false);
      return adjust({ torch: on });
    },
    zooms: USUAL_ZOOMS.filter((factor) => factor * unit <= (offered.zoom?.max ?? 1)),
    zoom,
    setZoom: (factor) => adjust({ zoom: factor }),
    holdColour: colour.hold,
  };
}
