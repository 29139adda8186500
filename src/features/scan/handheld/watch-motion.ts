import { engine } from '../../../engine/bridge';
import type { LiveFrame } from '../../../piece/types';
import type { FrameSummary } from '../following/frame-summary';
import {
  compareClosely,
  compareBlockGrids,
  isAlike,
  looksSame,
  type BlockGrid,
} from '../../../vision/tracking/block-grid';
import type { Hand } from './create-hand';

/** With this share of the square recoloured, something is passing, or has been laid beside the piece. */
const RECOLOURED = 0.2;
/** The residual that a usual sensor leaves between two frames, in squared grey levels. Set by hand. */
const USUAL_NOISE = 0.5;
/** An unchanged picture of nothing is read this seldom, which leaves the engine time for its upkeep. */
const IDLE_MS = 5_000;

/** Hands each frame to `hand`, with how it differs from those before. */
export function watchMotion(hand: Hand): (liveFrame: LiveFrame & FrameSummary) => Promise<void> {
  let previous: BlockGrid | undefined;
  /** The block grid that the latest answer was read in. */
  let answeredGrid: BlockGrid | undefined;
  let idle: { blockGrid: BlockGrid; since: number } | undefined;

  async function showsAnswered({ blockGrid, grey }: FrameSummary): Promise<boolean> {
    const snapshot = hand.answered()?.snapshot;
    if (!snapshot || !answeredGrid || compareBlockGrids(answeredGrid, blockGrid).recoloured > RECOLOURED)
      return false;
    if (isAlike(compareClosely(answeredGrid, blockGrid, USUAL_NOISE).changed)) return true;
    return engine.keypointsMatch(snapshot, { grey, mask: snapshot.mask });
  }

  return async (liveFrame) => {
    const { blockGrid, now } = liveFrame;
    const motion = previous && compareBlockGrids(previous, blockGrid);
    previous = blockGrid;
    const isNothing = ['blank', 'dark'].includes(hand.sight().shows) && !hand.isPressed();
    if (
      isNothing &&
      idle &&
      now - idle.since < IDLE_MS &&
      looksSame(compareBlockGrids(idle.blockGrid, blockGrid))
    )
      return;
    const before = hand.answered();
    await hand.see(liveFrame, {
      isPassing: motion !== undefined && motion.recoloured > RECOLOURED,
      showsAnswered: await showsAnswered(liveFrame),
      depth: motion && looksSame(motion) ? 'photo' : 'one',
    });
    if (hand.answered() !== before) answeredGrid = blockGrid;
    idle = { blockGrid, since: now };
  };
}
