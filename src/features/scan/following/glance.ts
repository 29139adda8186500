import type { Frame } from '../../../camera/frames';
import { greyGrid } from '../../../vision/pixels/detail';
import { SPOT_SIDE, type Spot } from '../../../vision/tracking/same-spot';
import { viewOf, type View } from '../../../vision/tracking/view';

/** What the page itself takes from every frame: enough to see movement, and to know a piece again. */
export interface Glance {
  view: View;
  grey: Spot['grey'];
}

export function glanceAt(frame: Pick<Frame, 'pixels'>): Glance {
  // With several pixels to each box, their uneven sizes matter little.
  const small = frame.pixels(3 * SPOT_SIDE);
  return { view: viewOf(small), grey: greyGrid(small, SPOT_SIDE) };
}
