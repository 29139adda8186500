import type { Frame } from '../../../camera/frames';
import { greyGrid } from '../../../vision/pixels/detail';
import { SNAPSHOT_SIDE, type Snapshot } from '../../../vision/tracking/geometric-verification';
import { blockGridOf, type BlockGrid } from '../../../vision/tracking/block-grid';

/** What the page itself takes from every frame: enough to see movement, and to know a piece again. */
export interface FrameSummary {
  blockGrid: BlockGrid;
  grey: Snapshot['grey'];
}

export function summariseFrame(frame: Pick<Frame, 'pixels'>): FrameSummary {
  // With several pixels to each box, their uneven sizes matter little.
  const small = frame.pixels(3 * SNAPSHOT_SIDE);
  return { blockGrid: blockGridOf(small), grey: greyGrid(small, SNAPSHOT_SIDE) };
}
