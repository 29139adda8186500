import type { Jpeg } from '../../common/bytes';
import type { PatternLabel } from '../../pack/activity';
import { colourLabel, findColour } from '../../pack/catalogue/colours';
import type { Facts } from '../../pack/grade';
import { readCatalogue } from '../../store/catalogue/colours';
import { deviceName } from '../../store/device';
import { getPattern, patternThumbnail } from '../../store/library/patterns';
import { listReferences, referenceImage } from '../../store/library/references';
import { correctionPhoto, correctionsOf } from '../../store/records/corrections';
import type { ScanRow } from '../../store/records/scan-rows';
import { getScan, scanImage } from '../../store/records/scans';
import { signerName } from '../../store/signer';

const NEAREST_SHOWN = 3;

type Candidate = PatternLabel & { referenceId?: string; scale?: number };

/** A row of the log, or an answer on the screen, which may have no row. */
export interface Piece
  extends
    Facts,
    Partial<
      Pick<
        ScanRow,
        'at' | 'user' | 'device' | 'order' | 'colourCode' | 'checkedAgainst' | 'decidedBy' | 'grade'
      >
    > {
  id: string;
  candidates: (Facts['candidates'][number] & Candidate)[];
}

export interface Picture {
  jpeg: Jpeg | undefined;
  isSmall: boolean;
}

export interface Report {
  piece: Piece & Pick<ScanRow, 'at' | 'user' | 'device'>;
  picture: Picture;
  /** The ordered colour, with its name. */
  colour: string | undefined;
  /** What the piece is shown beside: the approved piece, or else the nearest patterns. */
  approved: (Picture & { row: ScanRow }) | undefined;
  nearest: (Picture & { code: string; name: string; scale: number | undefined })[];
}

/** The office may have a piece's photo only with its correction. */
async function pictureOfRow(id: string): Promise<Picture> {
  const [correction] = await correctionsOf(id);
  const photo = (await scanImage(id, 'photo')) ?? (correction && (await correctionPhoto(correction.id)));
  return { jpeg: photo ?? (await scanImage(id, 'thumbnail')), isSmall: !photo };
}

/** A row does not say which reference was nearest, so the first stands for its pattern. */
async function pictureOfPattern({
  patternId,
  code,
  referenceId,
  scale,
}: Candidate): Promise<Report['nearest'][number]> {
  const pattern = await getPattern(patternId);
  const id =
    referenceId ?? (pattern && (await listReferences(patternId)).find(({ hasPhoto }) => hasPhoto)?.id);
  const photo = id ? await referenceImage(id, 'photo') : undefined;
  const jpeg = photo ?? (await patternThumbnail(patternId));
  return {
    jpeg,
    isSmall: !photo,
    code: pattern?.code ?? code,
    name: pattern?.name ?? '',
    scale: photo && scale,
  };
}

async function orderedColour({ expected, colourCode }: Piece): Promise<string | undefined> {
  if (!expected || !colourCode) return undefined;
  const listed = findColour((await readCatalogue(expected.patternId)).colours, colourCode);
  return listed ? colourLabel(listed) : colourCode;
}

/** `photo` is the one on the screen, for a piece whose row keeps none. */
export async function gatherReport(given: Piece, photo?: Jpeg): Promise<Report> {
  const [row, user, device] = await Promise.all([getScan(given.id), signerName(), deviceName.read()]);
  const piece = { at: Date.now(), user, device, ...row, grade: undefined, ...given };
  const { checkedAgainst } = piece;
  const approvedRow =
    checkedAgainst && checkedAgainst !== piece.id ? await getScan(checkedAgainst) : undefined;
  const approved = approvedRow && { ...(await pictureOfRow(approvedRow.id)), row: approvedRow };
  const nearest = approved?.jpeg ? [] : piece.candidates.slice(0, NEAREST_SHOWN);
  return {
    piece,
    picture: photo ? { jpeg: photo, isSmall: false } : await pictureOfRow(piece.id),
    colour: await orderedColour(piece),
    approved: approved?.jpeg && approved,
    nearest: await Promise.all(nearest.map(pictureOfPattern)),
  };
}
