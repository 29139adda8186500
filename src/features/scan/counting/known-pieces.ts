import { engine } from '../../../engine/bridge';
import { randomId } from '../../../pack/edits';
import { isSamePiece, type Marks } from '../../../piece/same-piece';
import { definePreference } from '../../../store/preferences';

/** How many pieces are known again. Each costs every new piece one comparison of keypoints. Set by hand. */
const MOST_KNOWN = 12;

interface Known extends Marks {
  id: string;
  /** Rises each time that a piece is seen. A clock could be set back. */
  turn: number;
}

/** They are stored one by one, so that each piece writes little, and a reload or another tab knows them too. */
const slots = Array.from({ length: MOST_KNOWN }, (_, slot) =>
  definePreference<Known | null>(`known-piece-${slot}`, null),
);

/** The latest first, and the empty slots last. */
async function readSlots(): Promise<{ slot: (typeof slots)[number]; known: Known | null }[]> {
  const all = await Promise.all(slots.map(async (slot) => ({ slot, known: await slot.read() })));
  return all.sort((a, b) => (b.known?.turn ?? 0) - (a.known?.turn ?? 0));
}

/** The id of the piece that keypoints prove this to be, or else a new id, by which it is known from now on. */
export async function identify({ snapshot, dye, twoPieces }: Marks): Promise<string> {
  const marks = { snapshot, dye, twoPieces };
  if (!snapshot) return randomId();
  const all = await readSlots();
  const turn = (all[0]!.known?.turn ?? 0) + 1;
  for (const { slot, known } of all) {
    if (!known || !(await isSamePiece(known, marks, engine.moveBetween, known === all[0]!.known))) continue;
    // The first readable view stays, or a chain of overlapping views could lead from one piece to another.
    await slot.write({ ...known, ...(!known.dye && marks), turn });
    return known.id;
  }
  const id = randomId();
  await all.at(-1)!.slot.write({ ...marks, id, turn });
  return id;
}
