import type { Jpeg } from '../../common/bytes';
import type { ScanRecord } from '../../pack/activity';
import { grainReasonOf } from '../../pack/grade';
import { judgeColour } from '../../pack/orders';
import { db } from '../database';
import { signerName } from '../signer';
import { replaceScans } from './activity';
import { offerApprovedPiece, withdrawDecision } from './corrections';
import { ownRecords, rowIdOf, withoutUndefined, withStandingApproval } from './order-records';
import { changeOrder, piecesOf, type Order } from './orders';
import { recordOf, type ScanRow } from './scan-rows';
import { copyLabel } from './scans';

export interface Approval {
  /** The row of a piece that is counted for the open order. */
  scanId: string;
  photo: Jpeg;
  /** The approved piece that the person saw on the screen, if the order had one. */
  replaces?: string | undefined;
  /** It has the grain of the piece that it replaces, so what that piece vouched for still stands. */
  keepsGrain?: boolean | undefined;
  /** The app said that it is unlike the ordered colour's swatch, or the piece that it replaces. */
  isOtherColour?: boolean | undefined;
}

/** A piece's row under the order's present colour. A word on its colour lapses if the finding changes. */
function withColourOf(order: Order, record: ScanRecord): ScanRecord {
  const finding = judgeColour(order, record.dye);
  const colourAccepted = finding.colour === record.colour ? record.colourAccepted : undefined;
  return { ...record, ...finding, colourAccepted };
}

/** The pieces that this device has counted for an order. Those of earlier versions keep their grade. */
async function ownPieces(order: Order): Promise<ScanRow[]> {
  const endings = (await ownRecords(order)).map(({ id }) => rowIdOf('', id));
  const rows = await piecesOf(order, { withUndone: true });
  return rows.filter(({ id }) => endings.some((ending) => id.endsWith(ending)));
}

async function regrade(rows: ScanRow[], change: (record: ScanRecord) => ScanRecord): Promise<void> {
  await replaceScans(
    rows.map((row) => withoutUndefined({ ...change(recordOf(row)), revision: (row.revision ?? 0) + 1 })),
  );
}

/**
 * Makes a counted piece the one that the open order's others are checked against, and grades their colours
 * again. False, with nothing changed, if another tab has approved a piece or changed the order meanwhile.
 */
export async function approvePiece(approval: Approval): Promise<boolean> {
  const { scanId, photo, replaces, keepsGrain, isOtherColour } = approval;
  const by = await signerName();
  let former: string | undefined;
  let isApproved = false;
  await changeOrder(async (open) => {
    if (!open || (await withStandingApproval(open)).approval?.scanId !== replaces) return open;
    const rows = await ownPieces(open);
    const piece = rows.find(({ id }) => id === scanId);
    // A correction outranks an approval, so a corrected piece of another pattern would never pass.
    if (!piece?.dye || piece.undone || (piece.corrected && grainReasonOf(piece))) return open;
    former = open.approval?.scanId;
    const order: Order = {
      ...open,
      colour: open.colour === 'any' ? 'any' : { ...piece.dye, scanId },
      approval: { scanId, by, at: Date.now() },
    };

    await regrade(rows, (before) => {
      const record = withColourOf(order, before);
      if (record.id === scanId) {
        const isOtherGrain = grainReasonOf(piece) !== null;
        return {
          ...record,
          ...(isOtherGrain && { chosen: copyLabel(order.pattern) }),
          ...((isOtherGrain || isOtherColour) && { decidedBy: by }),
          colour: isOtherColour ? 'other' : 'same',
          colourAccepted: isOtherColour || undefined,
        };
      }
      // What the former approval said, or vouched for, no longer holds.
      const words = record.id === former && { colourAccepted: undefined };
      if (keepsGrain) return { ...record, ...words };
      const doubt =
        record.byApproved && ({ verdict: 'uncertain', contenders: 1, byApproved: undefined } as const);
      return { ...record, ...words, ...doubt, ...(record.id === former && { chosen: undefined }) };
    });
    await db.scanPhotos.put({ id: scanId, bytes: photo });
    isApproved = true;
    return order;
  });
  if (!isApproved) return false;
  if (former && !keepsGrain) await withdrawDecision(former);
  await offerApprovedPiece({ scan: (await db.scans.get(scanId))!, photo });
  return true;
}

/** Lets the ordered grain pass in every dye, or goes back to the approved piece's. */
export async function allowAnyColour(isAllowed: boolean): Promise<void> {
  const by = await signerName();
  await changeOrder(async (open) => {
    if (!open) return open;
    const standing = await withStandingApproval(open);
    const scanId = standing.approval?.scanId;
    const dye = scanId && (await db.scans.get(scanId))?.dye;
    const terms = isAllowed
      ? { colour: 'any' as const, anyColourBy: by }
      : { colour: dye ? { ...dye, scanId } : undefined, anyColourBy: undefined };
    if (scanId) {
      const others = (await ownPieces(open)).filter(({ id }) => id !== scanId);
      await regrade(others, (record) => withColourOf({ ...standing, ...terms }, record));
    }
    return withoutUndefined({ ...open, ...terms });
  });
}
