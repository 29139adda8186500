import type { Embedding } from '../common/embedding';
import type { RetakeReason } from '../common/retake';
import { countLooks } from './evidence';
import type { LibraryIndex } from './library-index';
import { match } from './match';
import { isPyramid } from './pyramid';
import type { MatchingSettings, Outcome } from './types';
import { roomOf } from './verdict';

/**
 * `fewest` glimpses can settle a clear match. After `most`, more of the same place bring nothing new.
 * Every glimpse is another chance for a stranger to pass by luck, so a match must clear its cutoffs with
 * room to spare: `firstRoom` after the fewest, and less as they add up, but never under `lastRoom`.
 * A photo is judged after each round and a video after each frame, so the video needs more.
 */
const LIMITS = {
  pyramid: { fewest: 3, most: 24, firstRoom: { photo: 0.09, video: 0.12 }, lastRoom: 0.03 },
  views: { fewest: 2, most: 4, firstRoom: { photo: 0.12, video: 0.12 }, lastRoom: 0 },
};

type Limits = (typeof LIMITS)['pyramid'];

export interface Weighing {
  outcome: Outcome;
  /** The outcome is the answer: it is sure, or more looks would not change it. */
  settled: boolean;
  /** How near to that it is, from 0 to 1. */
  sureness: number;
}

function limitsFor(shots: Embedding[]): Limits {
  return LIMITS[isPyramid(shots[0]!) ? 'pyramid' : 'views'];
}

/** By how much the best candidate is surer than this many glimpses need. */
function surplusOf(
  { candidates, cutoffs }: Outcome,
  looks: number,
  { fewest, most, firstRoom, lastRoom }: Limits,
  source: keyof Limits['firstRoom'],
): number {
  const scores = candidates.map(({ score }) => score);
  return roomOf(scores, cutoffs) - (looks < most ? firstRoom[source] * Math.sqrt(fewest / looks) : lastRoom);
}

export interface PhotoJudge {
  /** Whether the photo's remaining glimpses can be saved. */
  isSure: (shot: Embedding) => boolean;
  outcomeOf: (shot: Embedding) => Outcome;
}

/** Follows one photo as its glimpses come in, together with the `earlier` shots of its piece. */
export function photoJudge(
  index: LibraryIndex,
  earlier: Embedding[],
  settings: MatchingSettings,
  retakeReason: RetakeReason | null,
): PhotoJudge {
  let sure: { vectors: Float32Array; outcome: Outcome } | undefined;
  return {
    isSure(shot) {
      const shots = [...earlier, shot];
      const [looks, limits] = [countLooks(shots), limitsFor(shots)];
      if (looks < limits.fewest) return false;
      const outcome = match(index, shots, settings, retakeReason);
      if (surplusOf(outcome, looks, limits, 'photo') >= 0) sure = { vectors: shot.vectors, outcome };
      return sure?.vectors === shot.vectors;
    },
    outcomeOf: (shot) =>
      sure?.vectors === shot.vectors
        ? sure.outcome
        : match(index, [...earlier, shot], settings, retakeReason),
  };
}

/** The same rule for a video, whose glimpses never run out. */
export function weigh(index: LibraryIndex, shots: Embedding[], settings: MatchingSettings): Weighing {
  const [looks, limits] = [countLooks(shots), limitsFor(shots)];
  const { fewest, most } = limits;
  const outcome = match(index, shots, settings);
  const surplus = surplusOf(outcome, looks, limits, 'video');
  if (looks >= most && surplus < 0 && outcome.verdict === 'match') {
    const doubted: Outcome = { ...outcome, verdict: 'uncertain', confidence: 'low', contenders: 1 };
    return { outcome: doubted, settled: true, sureness: 1 };
  }
  const isFarFromAll = outcome.verdict === 'unknown' && outcome.confidence === 'high' && looks >= most / 2;
  const settled = looks >= most || isFarFromAll || (looks >= fewest && surplus >= 0);
  const nearness = Math.min(1, looks / fewest) * Math.min(1, 1 + surplus / (2 * limits.firstRoom.video));
  return { outcome, settled, sureness: settled ? 1 : Math.max(looks / most, nearness) };
}
