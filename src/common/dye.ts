import type { Colour } from './embedding';

/** A piece's colour as one camera saw it. Plain JSON: it is stored with orders and travels in records files. */
export interface Dye {
  colour: Colour;
  /** What the piece lay on, where that showed. It tells how the camera's exposure and white balance stood. */
  table: Colour | null;
  /** The table at fixed places along the picture's edge, null where it is covered. Few tables are even. */
  edge?: (Colour | null)[];
}

/** What is looked at once for each piece, beside its grain. */
export interface Examination {
  dye: Dye;
  /** The square holds two grains or two dyes, so no answer is about all of it. */
  twoPieces: boolean;
}
