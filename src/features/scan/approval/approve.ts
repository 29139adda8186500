import type { Jpeg } from '../../../common/bytes';
import type { Colour } from '../../../common/embedding';
import { engine } from '../../../engine/bridge';
import { isGrosslyUnlike } from '../../../matching/dye';
import { colourLabel, findColour } from '../../../pack/catalogue/colours';
import { gradeOf, grainReasonOf } from '../../../pack/grade';
import type { Ordered, Scan } from '../../../piece/types';
import { readCatalogue, swatchImage } from '../../../store/catalogue/colours';
import { getPlannedLine } from '../../../store/catalogue/planned-lines';
import { approvePiece } from '../../../store/records/approval';
import { getScan } from '../../../store/records/scans';
import { inTurn } from '../record-scan';
import { giveSignal } from '../../common/signals';

/** The colour that the order asks for. Its swatch may be missing. */
export interface OrderedColour {
  label: string;
  photo: Jpeg | undefined;
  dye: Colour | null;
}

export async function readOrderedColour({
  line,
  colourCode,
  patternId,
}: Ordered): Promise<OrderedColour | null> {
  const planned = line ? (await getPlannedLine(line))?.colour : undefined;
  const colour = planned ?? (colourCode && findColour((await readCatalogue(patternId)).colours, colourCode));
  if (!colour) return null;
  const { swatch } = colour;
  const photo = swatch ? await swatchImage(swatch, 'photo') : undefined;
  return { label: colourLabel(colour), photo, dye: swatch?.dye ?? null };
}

/** What the app has against a piece's colour: the ordered colour's swatch, or the piece that is approved now. */
export function objectionToColour(
  { dye, colour }: Scan,
  order: Ordered,
  ordered: OrderedColour | null,
): 'swatch' | 'approved' | undefined {
  if (order.colour === 'any') return undefined;
  if (dye && ordered?.dye && isGrosslyUnlike(ordered.dye, dye.colour)) return 'swatch';
  return order.approval && colour === 'other' ? 'approved' : undefined;
}

/** Only one readable piece with a row in the order can be its approved piece. */
export function canBeApproved(scan: Scan): boolean {
  const isCounted = scan.expected !== null && !scan.uncounted && !scan.undone;
  const isCorrectedAway = scan.correction !== undefined && grainReasonOf(scan) !== null;
  const isOnePiece = scan.dye !== null && !scan.twoPieces && scan.verdict !== 'retake';
  return isCounted && isOnePiece && !isCorrectedAway;
}

/**
 * `replaces` is the approved piece that the person saw, if any. False if that is no longer the order's.
 * Undefined if it could not be stored, which the worker has been told.
 */
export function approve(
  scan: Scan,
  replaces: string | undefined,
  isOtherColour: boolean,
): Promise<boolean | undefined> {
  return inTurn(async () => {
    const photo = await engine.photoOf(scan);
    const keepsGrain = replaces !== undefined && scan.hasApprovedGrain;
    if (!(await approvePiece({ scanId: scan.id, photo, replaces, keepsGrain, isOtherColour }))) return false;
    giveSignal(gradeOf((await getScan(scan.id))!));
    return true;
  });
}
