import type { Embedding } from '../../../common/embedding';
import type { RetakeReason } from '../../../common/retake';
import type { FrameResult } from '../../../engine/types';
import type { Outcome } from '../../../matching/types';

/** A piece is judged once, on this many frames together. More looks would be more chances for luck. */
export const WINDOW = 4;
/** A clear match, on which every frame so far agrees, needs only this many. */
const QUICK_WINDOW = 2;

/** How long and how often the piece must be out of sight to have gone. A blur is more often a tremor. */
const GONE = { sightings: 2, milliseconds: 400, blurredMilliseconds: 1_500 };

type UsableFrame = Extract<FrameResult, { usable: true }>;

/** `unmoved` is the judged piece exactly where it was. Neither it nor `moving` costs an inference. */
export type Sighting = FrameResult | 'moving' | 'unmoved';

interface Judgement {
  outcome: Outcome;
  frames: Embedding[];
  /** This leather has been called none of ours. */
  rejected: boolean;
}

export interface Evidence {
  /** The frames of the piece that is being read. */
  frames: Embedding[];
  /** The pattern that each of them matched by itself, if they all did. */
  agreedOn: string | null;
  /** The piece that is being read looks like the one just rejected. */
  doubted: boolean;
  /** Kept after its piece has gone, until the empty table is seen. */
  judged: Judgement | null;
  /** The judged piece is still in sight. */
  locked: boolean;
  away: { since: number; sightings: number } | null;
}

export const NO_EVIDENCE: Evidence = {
  frames: [],
  agreedOn: null,
  doubted: false,
  judged: null,
  locked: false,
  away: null,
};

export interface Step {
  evidence: Evidence;
  /** Set once for each piece. */
  decided?: Outcome;
}

/** What the next frame is compared and fused with. */
export function earlierFrames({ frames, judged }: Evidence): Embedding[] {
  return frames.length > 0 ? frames : (judged?.frames ?? []);
}

/** A frame is seen from one angle, to be quick. Once that has not settled it, the next get every angle. */
export function needsFullScan({ frames }: Evidence, frame: UsableFrame): boolean {
  return frames.length >= QUICK_WINDOW && frame.samePiece;
}

function matchedId({ verdict, candidates }: Outcome): string | null {
  return verdict === 'match' ? candidates[0]!.patternId : null;
}

/** A near twin can pass for the same leather, and must not inherit the match on the screen. */
function contradicts(frame: Outcome, judged: Outcome): boolean {
  const shown = matchedId(judged);
  return shown !== null && (frame.verdict === 'unknown' || frame.candidates[0]?.patternId !== shown);
}

function missPiece(evidence: Evidence, now: number, reason?: RetakeReason): Evidence {
  const away = { since: evidence.away?.since ?? now, sightings: (evidence.away?.sightings ?? 0) + 1 };
  const patience = reason === 'blurred' || reason === 'glare' ? GONE.blurredMilliseconds : GONE.milliseconds;
  if (away.sightings < GONE.sightings || now - away.since < patience) return { ...evidence, away };
  return { ...NO_EVIDENCE, away, judged: reason === 'blank' ? null : evidence.judged };
}

function gather(evidence: Evidence, frame: UsableFrame): Evidence {
  const agreedOn = matchedId(frame.outcome);
  if (evidence.frames.length > 0 && frame.samePiece) {
    const frames = [...evidence.frames, frame.embedding];
    return { ...evidence, frames, agreedOn: agreedOn === evidence.agreedOn ? agreedOn : null, away: null };
  }
  const doubted = frame.samePiece && Boolean(evidence.judged?.rejected);
  return { ...evidence, frames: [frame.embedding], agreedOn, doubted, away: null };
}

function decide({ frames, agreedOn, doubted }: Evidence, fused: Outcome): Outcome | undefined {
  const isClear = agreedOn !== null && matchedId(fused) === agreedOn && fused.confidence === 'high';
  if (frames.length < (isClear && !doubted ? QUICK_WINDOW : WINDOW)) return undefined;
  // Looking away and back must not buy a stranger another roll of the dice.
  if (doubted && fused.verdict === 'match' && !isClear)
    return { ...fused, verdict: 'uncertain', confidence: 'low', contenders: 1 };
  return fused;
}

/** Takes in one sighting, made at `now` milliseconds. */
export function observe(evidence: Evidence, sighting: Sighting, now: number): Step {
  const { judged, locked } = evidence;
  if (sighting === 'unmoved') return { evidence: { ...NO_EVIDENCE, judged, locked: judged !== null } };
  if (sighting === 'moving') return { evidence: missPiece(evidence, now) };
  if (!sighting.usable) return { evidence: missPiece(evidence, now, sighting.retakeReason) };
  if (locked && judged) {
    const stays = sighting.samePiece && !contradicts(sighting.outcome, judged.outcome);
    return { evidence: stays ? { ...evidence, away: null } : missPiece(evidence, now) };
  }
  const gathered = gather(evidence, sighting);
  const outcome = decide(gathered, sighting.fused);
  if (!outcome) return { evidence: gathered };
  const rejected = outcome.verdict === 'unknown' || (gathered.doubted && outcome.verdict !== 'match');
  return {
    evidence: { ...NO_EVIDENCE, judged: { outcome, frames: gathered.frames, rejected }, locked: true },
    decided: outcome,
  };
}
