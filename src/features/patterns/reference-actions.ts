import type { PatternSummary } from '../../store/library/patterns';
import { deleteReferences, moveReference, takeBackReferences } from '../../store/library/references';
import { offerUndo } from '../common/create-action';
import { text } from './messages';

export async function deleteWithUndo(referenceIds: string[]): Promise<void> {
  offerUndo(text().photosDeleted(referenceIds.length), await deleteReferences(referenceIds));
}

/** Takes back photos that were just added to this pattern. */
export async function takeBackWithUndo(patternId: string, referenceIds: string[]): Promise<void> {
  const { count, undo } = await takeBackReferences(patternId, referenceIds);
  if (count > 0) offerUndo(text().photosDeleted(count), undo);
}

export async function moveWithUndo(referenceId: string, to: PatternSummary): Promise<void> {
  offerUndo(text().moved(to.code), await moveReference(referenceId, to.id));
}
