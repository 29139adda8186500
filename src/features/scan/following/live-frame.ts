import type { Frame } from '../../../camera/frames';
import { engine } from '../../../engine/bridge';
import type { LiveFrame } from '../../../piece/types';
import { nameCandidates } from '../record-scan';
import { summariseFrame, type FrameSummary } from './frame-summary';

/** The least side of the picture that is kept in case the piece cannot be read. */
const KEPT_SIDE = 320;

const NOT_READ = {
  verdict: 'retake',
  confidence: 'low',
  contenders: 0,
  cutoffs: { threshold: 1, margin: 0 },
} as const;

export function liveFrameOf(
  frame: Frame,
  cameraId: string | undefined,
  signal: AbortSignal,
): LiveFrame & FrameSummary {
  const now = performance.now();
  const { blockGrid, grey } = summariseFrame(frame);
  return {
    now,
    blockGrid,
    grey,
    read: (earlier, depth = 'photo') =>
      engine.scanFrame(frame.pixels(engine.status().leastSide), { earlier, depth, signal }),

    async examine({ fused: outcome, mask, embedding }, evidence, since) {
      const [pixels, wide] = [frame.pixels(Infinity), await frame.wide()];
      const [{ dye, twoPieces }, pictures, candidates] = await Promise.all([
        engine.examine(pixels, mask, wide),
        engine.picturesOfFrame(pixels),
        nameCandidates(outcome),
      ]);
      return {
        ...pictures,
        mask,
        outcome,
        candidates,
        evidence,
        dye: { ...dye, source: cameraId ?? 'camera' },
        twoPieces: twoPieces || undefined,
        snapshot: { grey, mask },
        modelId: embedding.modelId,
        milliseconds: performance.now() - since,
      };
    },

    keep(mask) {
      const pixels = structuredClone(frame.pixels(KEPT_SIDE));
      return async (retakeReason) => ({
        ...(await engine.picturesOfFrame(pixels)),
        mask,
        outcome: { ...NOT_READ, retakeReason, candidates: [] },
        candidates: [],
        evidence: [],
        dye: null,
        // Without a mask, the table around two pieces would prove them to be one.
        snapshot: mask && { grey, mask },
        modelId: engine.status().model?.id ?? '',
        milliseconds: 0,
      });
    },
  };
}
