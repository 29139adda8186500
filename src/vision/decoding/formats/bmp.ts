import { blockGridOf, type Structure } from './reading';

const RUN_LENGTH_CODED = [1, 2];

export function readBmp(bytes: Uint8Array): Structure {
  if (bytes.length < 54) return { width: 0, height: 0, orientation: 1, whole: false };
  const view = blockGridOf(bytes);
  const number = (at: number): number => view.getUint32(at, true);
  if (number(14) < 40) return { width: 0, height: 0, orientation: 1, whole: true, unsupported: 'OS/2 BMP' };
  // A negative height means that the top row comes first.
  const [width, height] = [number(18), Math.abs(view.getInt32(22, true))];
  const rowBits = width * view.getUint16(28, true);
  const length = RUN_LENGTH_CODED.includes(number(30))
    ? number(34)
    : Math.ceil(rowBits / 32) * 4 * (height - 1) + Math.ceil(rowBits / 8);
  return { width, height, orientation: 1, whole: number(10) + length <= bytes.length };
}
