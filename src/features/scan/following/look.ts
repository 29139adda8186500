import type { Frame } from '../../../camera/frames';
import { engine } from '../../../engine/bridge';
import type { Look } from '../../../piece/types';
import { nameCandidates } from '../record-scan';
import { glanceAt, type Glance } from './glance';

/** The least side of the picture that is kept in case the piece cannot be read. */
const KEPT_SIDE = 320;

const NOT_READ = {
  verdict: 'retake',
  confidence: 'low',
  contenders: 0,
  cutoffs: { threshold: 1, margin: 0 },
} as const;

export function lookAtFrame(frame: Frame, cameraId: string | undefined, signal: AbortSignal): Look & Glance {
  const now = performance.now();
  const { view, grey } = glanceAt(frame);
  return {
    now,
    view,
    grey,
    read: (earlier, depth = 'photo') =>
      engine.scanFrame(frame.pixels(engine.status().leastSide), { earlier, depth, signal }),

    async examine({ fused: outcome, leather, embedding }, evidence, since) {
      const [pixels, wide] = [frame.pixels(Infinity), await frame.wide()];
      const [{ dye, twoPieces }, pictures, candidates] = await Promise.all([
        engine.examine(pixels, leather, wide),
        engine.picturesOfFrame(pixels),
        nameCandidates(outcome),
      ]);
      return {
        ...pictures,
        leather,
        outcome,
        candidates,
        evidence,
        dye: { ...dye, source: cameraId ?? 'camera' },
        twoPieces: twoPieces || undefined,
        spot: { grey, leather },
        modelId: embedding.modelId,
        milliseconds: performance.now() - since,
      };
    },

    keep(leather) {
      const pixels = structuredClone(frame.pixels(KEPT_SIDE));
      return async (retakeReason) => ({
        ...(await engine.picturesOfFrame(pixels)),
        leather,
        outcome: { ...NOT_READ, retakeReason, candidates: [] },
        candidates: [],
        evidence: [],
        dye: null,
        // Without a mask, the table around two pieces would prove them to be one.
        spot: leather && { grey, leather },
        modelId: engine.status().model?.id ?? '',
        milliseconds: 0,
      });
    },
  };
}
