/** The segmentation mask: where the piece is in a picture's central square. */
export interface Mask {
  /** Cells along each side. */
  side: number;
  /** Row by row: 255 where the grain is read, 0 where it is not. */
  cells: Uint8Array<ArrayBuffer>;
  /** Of the square, from 0 to 1: what is read, and what lies under a hand. */
  share: number;
  hand: number;
  /** A lamp's bands or thin marks lie over it, and are taken out before it is read. */
  spoilt?: boolean;
  /** Thin marks are among them. Only a file is searched for those. */
  marked?: boolean;
}
