export interface Size {
  width: number;
  height: number;
}

export interface Square {
  left: number;
  top: number;
  side: number;
}

// The margin lets the user see what is about to enter the square.
const SHARE_OF_SHORT_SIDE = 0.86;

/**
 * The part of a frame that is scanned, and that the viewfinder outlines. It depends on the frame
 * alone, so teaching and scanning see the grain at one scale on any screen.
 */
export function guideSquare({ width, height }: Size): Square {
  const margin = Math.round((Math.min(width, height) * (1 - SHARE_OF_SHORT_SIDE)) / 2);
  const side = Math.min(width, height) - 2 * margin;
  return { left: Math.floor((width - side) / 2), top: Math.floor((height - side) / 2), side };
}
