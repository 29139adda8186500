import type { Embedding } from '../common/embedding';
import type { Mask } from '../common/mask';
import type { RetakeReason } from '../common/retake';
import type { Depth, FrameResult, ScanResult } from '../engine/types';
import type { Candidate, Outcome } from '../matching/types';
import type { ScanMode, SeenDye } from '../pack/activity';
import type { Facts } from '../pack/grade';
import type { OrderTerms } from '../pack/orders';
import type { Snapshot } from '../vision/tracking/geometric-verification';

export type NamedCandidate = Candidate & { code: string; name: string };

export interface Ordered extends OrderTerms {
  /** That of this device's record of the order. It is the same each time that the order is opened. */
  id: string;
  /** The pattern's id today, which a merge may have changed. */
  patternId: string;
}

/** A piece's evidence: what the engine made of its frames or its file. It knows no order. */
export interface Seen extends Pick<ScanResult, 'photo' | 'thumbnail' | 'mask'> {
  /** The library's answer. */
  outcome: Outcome;
  candidates: NamedCandidate[];
  evidence: Embedding[];
  dye: SeenDye | null;
  twoPieces?: boolean | undefined;
  /** How its bumps and pits lay. Null for a file, or where no leather was found. */
  snapshot: Snapshot | null;
  modelId: string;
  milliseconds: number;
}

/** The judge's answer. Its grade is derived from these facts wherever it is needed. */
export interface Answer extends Facts {
  /** That of its row, if it has one. */
  id: string;
  mode: ScanMode;
  order?: string | undefined;
  orderId?: string | undefined;
  outcome: Outcome;
  candidates: NamedCandidate[];
  /** The approved piece that it was checked against, and whether it has that piece's grain. */
  colourSample?: string | undefined;
  hasApprovedGrain?: boolean;
  /** Why it has no row: nobody has pressed the button, or the row could not be stored. */
  uncounted?: 'live' | 'unstored' | undefined;
  /** It was offered for counting, and had its row already. */
  repeated?: boolean;
}

/** An answer as the screens show it. */
export type Scan = Seen & Answer;

export type Hint = RetakeReason | 'moving' | 'reading' | 'elsewhere' | 'table' | 'answered' | 'missed';

export interface Sight {
  /** `piece` is the one that has its answer, and the only sight that may be green. */
  shows: Hint | 'piece';
  /** Set while an answer is awaited. */
  sureness?: number;
  mask: Mask | null;
}

type Usable = Extract<FrameResult, { usable: true }>;

/** One frame, and the ways to ask the engine about it. */
export interface LiveFrame {
  now: number;
  read: (earlier: Embedding[], depth?: Depth) => Promise<FrameResult>;
  /** For the frame that settles a reading, which began at `since`. */
  examine: (frame: Usable, evidence: Embedding[], since: number) => Promise<Seen>;
  /** Copies the frame. The result makes the evidence of a piece that was not read; null says it left too soon. */
  keep: (mask: Mask | null) => (reason: RetakeReason | null) => Promise<Seen>;
}
