import { textAt, viewOf } from '../formats/reading';

export interface Component {
  /** Its blocks in each unit of the scan. */
  across: number;
  down: number;
  /** What one step of a block's mean is worth. */
  step: number;
  /** Huffman tables as the file holds them. */
  meanTable: Uint8Array;
  detailTable: Uint8Array;
}

export interface Layout {
  width: number;
  height: number;
  /** Brightness alone, or with blue and red difference. */
  components: Component[];
  /** Units between restart markers; 0 for none. */
  restartInterval: number;
  profile: Uint8Array | undefined;
  /** Where the coded blocks begin. */
  start: number;
}

const [BASELINE, EXTENDED, HUFFMAN, SCAN, QUANTISATION, RESTART, PROFILE, ADOBE] = [
  0xc0, 0xc1, 0xc4, 0xda, 0xdb, 0xdd, 0xe2, 0xee,
];
const PROFILE_LABEL = 'ICC_PROFILE\0';

function segmentsBeforeData(bytes: Uint8Array): { bodies: (marker: number) => Uint8Array[]; start: number } {
  const segments: [marker: number, body: Uint8Array][] = [];
  let at = 2;
  while (bytes[at] === 0xff && at + 4 <= bytes.length && segments.at(-1)?.[0] !== SCAN) {
    const end = at + 2 + bytes[at + 2]! * 256 + bytes[at + 3]!;
    segments.push([bytes[at + 1]!, bytes.subarray(at + 4, end)]);
    at = end;
  }
  const bodies = (wanted: number): Uint8Array[] =>
    segments.filter(([marker]) => marker === wanted).map(([, body]) => body);
  return { bodies, start: at };
}

/** A segment may hold several tables, each after a byte that names it. */
function tablesIn(bodies: Uint8Array[], lengthOf: (named: Uint8Array) => number): Map<number, Uint8Array> {
  const tables = new Map<number, Uint8Array>();
  for (let rest of bodies) {
    while (rest.length > 0) {
      const end = 1 + lengthOf(rest);
      if (end <= rest.length) tables.set(rest[0]!, rest.subarray(1, end));
      rest = rest.subarray(end);
    }
  }
  return tables;
}

/** The layout of a JPEG as cameras write it: 8 bits, grey or YCbCr, in one pass. Null for any other. */
export function layoutOf(bytes: Uint8Array): Layout | null {
  const { bodies, start } = segmentsBeforeData(bytes);
  const [frame] = [...bodies(BASELINE), ...bodies(EXTENDED)];
  const [scan] = bodies(SCAN);
  const count = frame?.[5] ?? 0;
  if (!frame || frame[0] !== 8 || (count !== 1 && count !== 3) || scan?.[0] !== count) return null;
  const isRgb = textAt(frame, 6, 1) === 'R' || (count === 3 && bodies(ADOBE).some((body) => body[11] === 0));
  const profiles = bodies(PROFILE).filter((body) => textAt(body, 0, PROFILE_LABEL.length) === PROFILE_LABEL);
  if (isRgb || profiles.length > 1) return null;

  const steps = tablesIn(bodies(QUANTISATION), (named) => (named[0]! < 16 ? 64 : 128));
  const codes = tablesIn(bodies(HUFFMAN), (named) => named.subarray(1, 17).reduce((sum, n) => sum + n, 16));
  const components: Component[] = [];
  for (let i = 0; i < count; i++) {
    const [id, sampling = 0, stepTable = 0] = frame.subarray(6 + 3 * i);
    const [scanId, tables = 0] = scan.subarray(1 + 2 * i);
    const [across, down] = count === 1 ? [1, 1] : [sampling >> 4, sampling & 15];
    const [step, meanTable, detailTable] = [
      steps.get(stepTable)?.[0],
      codes.get(tables >> 4),
      codes.get(16 + (tables & 15)),
    ];
    const isUsual = [across, down].every((blocks) => blocks === 1 || (blocks === 2 && i === 0));
    if (id !== scanId || !isUsual || !step || !meanTable || !detailTable) return null;
    components.push({ across, down, step: step / 8, meanTable, detailTable });
  }
  const [high = 0, low = 0] = bodies(RESTART).at(-1) ?? [];
  return {
    width: viewOf(frame).getUint16(3),
    height: viewOf(frame).getUint16(1),
    components,
    restartInterval: high * 256 + low,
    profile: profiles[0]?.subarray(PROFILE_LABEL.length + 2),
    start,
  };
}
