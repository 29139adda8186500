// Only the white balance is held. Android's "manual" exposure switches the automatic one off without locking
// it, so the picture would jump. Its manual white balance is a true lock.
import { lastLevels } from './frames';

/** A webcam keeps a manual mode after the page has gone, so the next opening must know to undo it. */
const HELD_KEY = 'grainmatch.colour-held';
/** Long enough for a few frames with the new setting. Set by hand. */
const CHECK_MS = 400;
/** The most that a channel's share of the light may move as the hold begins. Set by hand, above sensor noise. */
const MOST_JUMP = 0.03;
/** After so many jumps, the camera is left automatic until it is reopened. */
const MOST_TRIES = 2;

export interface WhiteBalance {
  whiteBalanceMode?: 'manual' | 'continuous';
}

export interface ColourHold {
  /** Keeps the white balance as it is now, if the camera can, or lets it go. */
  hold: (on: boolean) => void;
  /** To go along with every adjustment of the camera. Empty while the camera was never touched. */
  constraint: () => WhiteBalance;
}

/** Each channel's share of the light, which a change of exposure leaves alone. */
function tint(): number[] {
  const levels = lastLevels();
  const sum = levels.reduce((total, level) => total + level, 1);
  return levels.map((level) => level / sum);
}

/**
 * `apply` sends the constraint. A reopened camera starts automatic: it would otherwise lock on whatever it sees
 * first. No colour temperature is sent, because Android reports a stale one and would switch to a preset.
 */
export function createColourHold(track: MediaStreamTrack, apply: () => void): ColourHold {
  const { whiteBalanceMode: modes = [] } = { ...track.getCapabilities?.() } as {
    whiteBalanceMode?: string[];
  };
  let canHold = modes.includes('manual') && modes.includes('continuous');
  let isTouched = canHold && localStorage.getItem(HELD_KEY) === 'true';
  let isHeld = false;
  let jumps = 0;
  let check: ReturnType<typeof setTimeout> | undefined;
  if (isTouched) localStorage.setItem(HELD_KEY, 'false');

  function hold(on: boolean): void {
    if (!canHold || on === isHeld) return;
    clearTimeout(check);
    [isHeld, isTouched] = [on, true];
    localStorage.setItem(HELD_KEY, String(on));
    const before = tint();
    apply();
    if (on) check = setTimeout(() => giveUpIfJumped(before), CHECK_MS);
  }

  /** Some webcams go to an old manual value instead of locking. */
  function giveUpIfJumped(before: number[]): void {
    if (track.readyState === 'ended') return;
    const now = tint();
    if (before.every((share, channel) => Math.abs(now[channel]! - share) <= MOST_JUMP)) return;
    hold(false);
    // One jump may have been a piece that was taken away.
    canHold = ++jumps < MOST_TRIES;
  }

  return {
    hold,
    constraint: () => (isTouched ? { whiteBalanceMode: isHeld ? 'manual' : 'continuous' } : {}),
  };
}
