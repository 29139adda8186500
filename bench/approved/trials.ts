// Grades each piece with the judge that the screens use.

import { likenessToApproved } from '../../src/matching/approved-piece';
import { buildIndex, type LibraryIndex } from '../../src/matching/library-index';
import { weigh } from '../../src/matching/stopping';
import { DEFAULT_SETTINGS } from '../../src/matching/types';
import { gradeOf, grainReasonOf } from '../../src/pack/grade';
import { judge } from '../../src/piece/judge';
import type { Ordered, Seen } from '../../src/piece/types';
import type { Order, PhotoSet, Piece } from './orders';

const SOURCE = 'camera';
/** Pairs of an order and a piece. Enough to place one in a hundred, and done in seconds. */
const MOST_CROSSED = 6000;

export interface Trial {
  care: Piece['care'];
  /** `untaught` is another pattern, which the library lacks, so that only the approved piece can stop it. */
  kind: 'right' | 'other' | 'untaught';
  likeness: number | null;
  /** With a likeness, or with null by the library alone. `grain` leaves out the check of its colour. */
  passes: (likeness: number | null) => { whole: boolean; grain: boolean };
}

function orderedAs({ article, approved }: Order): Ordered {
  return {
    id: article,
    number: article,
    patternId: article,
    pattern: { patternId: article, code: article },
    quantity: null,
    colour: { ...approved.dye, scanId: article, source: SOURCE },
    approval: { scanId: article, by: null, at: 0 },
  };
}

function trialOf(index: LibraryIndex, order: Order, piece: Piece, kind: Trial['kind']): Trial {
  const { embedding, retakeReason, twoPieces, dye, care } = piece;
  const { outcome } = weigh(index, [embedding], DEFAULT_SETTINGS, retakeReason);
  const seen: Seen = {
    outcome,
    candidates: outcome.candidates.map((candidate) => ({
      ...candidate,
      code: candidate.patternId,
      name: '',
    })),
    evidence: [embedding],
    dye: { ...dye, source: SOURCE },
    twoPieces,
    photo: new Uint8Array(),
    thumbnail: new Uint8Array(),
    mask: null,
    snapshot: null,
    modelId: embedding.modelId,
    milliseconds: 0,
  };
  return {
    care,
    kind,
    likeness: likenessToApproved(index, order.approved.embedding, [embedding]),
    passes(likeness) {
      const answer = judge(seen, { id: '', mode: 'check', order: orderedAs(order), likeness });
      return { whole: gradeOf(answer) === 'pass', grain: grainReasonOf(answer) === null };
    },
  };
}

/**
 * `composed` has each order's own pieces. `crossed` pairs orders with the pieces of other articles, in
 * whatever dye, which gives enough trials to set a threshold for the grain.
 */
export function trialsOf({ references, orders }: PhotoSet): Record<'composed' | 'crossed', Trial[]> {
  const index = buildIndex(references, 'calibrated');
  const lacking = new Map(
    references.map((left) => [
      left.patternId,
      buildIndex(
        references.filter((other) => other !== left),
        'calibrated',
      ),
    ]),
  );
  const trialsWith = (order: Order, piece: Piece): Trial[] =>
    piece.article === order.article
      ? [trialOf(index, order, piece, 'right')]
      : [
          trialOf(index, order, piece, 'other'),
          trialOf(lacking.get(piece.article)!, order, piece, 'untaught'),
        ];
  const ownPieces = orders.flatMap(({ article, pieces }) =>
    pieces.filter((piece) => piece.article === article),
  );
  const stride = Math.ceil((orders.length * ownPieces.length) / MOST_CROSSED) | 1;
  return {
    composed: orders.flatMap((order) => order.pieces.flatMap((piece) => trialsWith(order, piece))),
    crossed: orders.flatMap((order, turn) =>
      ownPieces
        .filter(({ article }, place) => article !== order.article && (place + turn) % stride === 0)
        .flatMap((piece) => trialsWith(order, piece)),
    ),
  };
}
