import type { Dye } from '../common/dye';
import type { Colour } from '../common/embedding';
import { dyeDistance, OTHER_DYE } from '../matching/colour';
import { compareDyes } from '../matching/dye';
import type { ScanMode } from '../pack/activity';
import { gradeOf, wordsOf } from '../pack/grade';
import type { Answer, Ordered, Said, Seen, State, Step } from './types';

export const FILE = 'file';

export function saidOf(said: Said): Said {
  return { ...wordsOf(said), correction: said.correction };
}

/** Whatever a person speaks of is no bench, and has a row. */
export function withWords<Told extends Answer>(answer: Told, words: Said): Told {
  return { ...answer, ...words, uncounted: answer.uncounted === 'bench' ? undefined : answer.uncounted };
}

/** The same piece, held against this order. */
export function forOrder(answer: Answer, order: Ordered | null): Answer {
  const { dye } = answer;
  const sample = order?.colour === 'any' ? undefined : order?.colour;
  let colour = sample && dye ? compareDyes(sample, dye) : undefined;
  // Two cameras can differ by more than two dyes do.
  if (
    colour === 'other' &&
    sample!.source !== dye!.source &&
    dyeDistance(sample!.colour, dye!.colour) < OTHER_DYE
  )
    colour = 'near';
  return {
    ...answer,
    order: order?.number,
    expected: order?.pattern ?? null,
    colour,
    colourSample: sample?.scanId,
  };
}

export function answerOf(id: string, mode: ScanMode, seen: Seen, order: Ordered | null): Answer {
  const { candidates, modelId, milliseconds, examination, source } = seen;
  const unconfirmed =
    (seen.outcome.verdict === 'unknown' && mode !== 'station' && source !== FILE) || undefined;
  // With nothing to count, a bench beside the floor is not worth a word.
  const twoPieces = (examination?.twoPieces && !(unconfirmed && !order)) || undefined;
  // A match is about one of the two, and nobody can tell which.
  const outcome: Seen['outcome'] =
    twoPieces && seen.outcome.verdict === 'match'
      ? { ...seen.outcome, verdict: 'uncertain', confidence: 'low', contenders: 1 }
      : seen.outcome;
  const { verdict, contenders } = outcome;
  const dye = examination && { ...examination.dye, source };
  const facts = { verdict, contenders, candidates, twoPieces, unconfirmed, expected: null };
  return forOrder({ id, mode, outcome, modelId, milliseconds, dye, ...facts }, order);
}

/** A shadow changes a colour's lightness, and its strength in step. */
function inLightOf([lightness]: Colour, [own, a, b]: Colour): Colour {
  const gain = (lightness + 16) / (own + 16);
  return [lightness, a * gain, b * gain];
}

/** With the same bumps in the same places, only another hue makes another piece: one of a regular grain. */
export function isOtherDye(before: Dye | null, now: Dye | null, here: boolean): boolean {
  if (!before || !now || compareDyes(before, now) !== 'other') return false;
  const unshaded = { colour: inLightOf(before.colour, now.colour), table: null };
  return !here || compareDyes({ colour: before.colour, table: null }, unshaded) === 'other';
}

const passes = (answer: Answer | undefined, { number }: Ordered): boolean =>
  answer?.order === number && !answer.undone && !answer.uncounted && gradeOf(answer) === 'pass';

/** An order's first piece to pass gives it its colour. */
export function takeColour([state, effects]: Step, before: Answer | undefined, after: Answer): Step {
  const { order }: State = state;
  if (!order || order.colour || !after.dye || passes(before, order) || !passes(after, order))
    return [state, effects];
  const colour = { ...after.dye, scanId: after.id };
  return [{ ...state, order: { ...order, colour } }, [...effects, { do: 'colour', colour }]];
}
