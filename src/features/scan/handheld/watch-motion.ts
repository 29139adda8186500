import { engine } from '../../../engine/bridge';
import type { Look } from '../../../piece/types';
import type { Glance } from '../following/glance';
import { compareClosely, compareViews, isAlike, looksSame, type View } from '../../../vision/tracking/view';
import type { Hand } from './create-hand';

/** With this share of the square recoloured, something is passing, or has been laid beside the piece. */
const RECOLOURED = 0.2;
/** Of two views, in squared grey levels: what a usual sensor adds. */
const USUAL_NOISE = 0.5;
/** An unchanged picture of nothing is read this seldom, which leaves the engine time for its upkeep. */
const IDLE_MS = 5_000;

/** Hands each frame to `hand`, with how it differs from those before. */
export function watchMotion(hand: Hand): (look: Look & Glance) => Promise<void> {
  let previous: View | undefined;
  /** The view that the latest answer was read in. */
  let answeredView: View | undefined;
  let idle: { view: View; since: number } | undefined;

  async function showsAnswered({ view, grey }: Glance): Promise<boolean> {
    const spot = hand.answered()?.spot;
    if (!spot || !answeredView || compareViews(answeredView, view).recoloured > RECOLOURED) return false;
    if (isAlike(compareClosely(answeredView, view, USUAL_NOISE).changed)) return true;
    return engine.sameSpot(spot, { grey, leather: spot.leather });
  }

  return async (look) => {
    const { view, now } = look;
    const motion = previous && compareViews(previous, view);
    previous = view;
    const isNothing = ['blank', 'dark'].includes(hand.sight().shows) && !hand.isPressed();
    if (isNothing && idle && now - idle.since < IDLE_MS && looksSame(compareViews(idle.view, view))) return;
    const before = hand.answered();
    await hand.see(look, {
      isPassing: motion !== undefined && motion.recoloured > RECOLOURED,
      showsAnswered: await showsAnswered(look),
      depth: motion && looksSame(motion) ? 'photo' : 'one',
    });
    if (hand.answered() !== before) answeredView = view;
    idle = { view, since: now };
  };
}
