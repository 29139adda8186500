import type { Embedding } from '../common/embedding';
import type { RetakeReason } from '../common/retake';
import { countCrops } from './evidence';
import type { LibraryIndex } from './library-index';
import { match } from './match';
import type { Stopping } from './method';
import { methodFor } from './methods';
import type { MatchingSettings, Outcome } from './types';
import { safetyMarginOf } from './verdict';

export interface Weighing {
  outcome: Outcome;
  /** The outcome is the answer: it is sure, or more crops would not change it. */
  settled: boolean;
  /** How near to that it is, from 0 to 1. */
  sureness: number;
}

/** From this many pictures on, a match needs all of `lateSafetyMargin`. Set by hand. */
const MANY_PICTURES = 4;

/** How much evidence there is: the number of crops, and of the photos or frames that they came from. */
export interface Amount {
  cropCount: number;
  pictures: number;
}

/**
 * The cutoffs apply as they are to one whole photo. Every other weighing is one more chance of a false
 * accept. So a match must clear them by a safety margin before the photo's last crop, and with each further
 * picture.
 */
function safetyMarginNeeded(
  { cropCount, pictures }: Amount,
  { fewest, earlySafetyMargin, photo, lateSafetyMargin }: Stopping,
): number {
  const early = cropCount < photo ? earlySafetyMargin * Math.sqrt(fewest / cropCount) : 0;
  return Math.max(early, lateSafetyMargin * Math.min(1, (pictures - 1) / (MANY_PICTURES - 1)));
}

/**
 * The stopping rule for photos, video and both together. It needs only the outcome and the amount of
 * evidence.
 */
export function settle(outcome: Outcome, seen: Amount, stopping: Stopping): Weighing {
  const [{ cropCount }, { fewest, earlySafetyMargin, photo, most }] = [seen, stopping];
  const scores = outcome.candidates.map(({ score }) => score);
  const surplus = safetyMarginOf(scores, outcome.cutoffs) - safetyMarginNeeded(seen, stopping);
  const isFarFromAll =
    outcome.verdict === 'unknown' && outcome.confidence === 'high' && cropCount >= most / 2;
  const settled = cropCount >= most || isFarFromAll || (cropCount >= fewest && surplus >= 0);
  const nearness = Math.min(1, cropCount / fewest) * Math.min(1, 1 + surplus / (2 * earlySafetyMargin));
  const isDoubted = outcome.verdict === 'match' && cropCount >= photo && surplus < 0;
  return {
    outcome: isDoubted ? { ...outcome, verdict: 'uncertain', confidence: 'low', contenders: 1 } : outcome,
    settled,
    sureness: settled ? 1 : Math.max(cropCount / most, nearness),
  };
}

/** What all the shots of one piece say, wherever they came from. */
export function weigh(
  index: LibraryIndex,
  shots: Embedding[],
  settings: MatchingSettings,
  retakeReason: RetakeReason | null = null,
): Weighing {
  return settle(
    match(index, shots, settings, retakeReason),
    { cropCount: countCrops(shots), pictures: shots.length },
    methodFor(shots[0]!).stopping,
  );
}

export interface PhotoJudge {
  /** Whether the photo's remaining crops can be saved. */
  isSure: (shot: Embedding) => boolean;
  outcomeOf: (shot: Embedding) => Outcome;
}

/** Weighs one photo as its crops come in, together with the `earlier` shots of its piece. */
export function photoJudge(
  index: LibraryIndex,
  earlier: Embedding[],
  settings: MatchingSettings,
  retakeReason: RetakeReason | null,
): PhotoJudge {
  let sure: { vectors: Float32Array; outcome: Outcome } | undefined;
  const weighWith = (shot: Embedding): Weighing => weigh(index, [...earlier, shot], settings, retakeReason);
  return {
    isSure(shot) {
      const { outcome, settled } = weighWith(shot);
      if (settled && outcome.verdict === 'match') sure = { vectors: shot.vectors, outcome };
      return sure?.vectors === shot.vectors;
    },
    outcomeOf: (shot) => (sure?.vectors === shot.vectors ? sure.outcome : weighWith(shot).outcome),
  };
}
