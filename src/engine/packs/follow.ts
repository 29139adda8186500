import type { OnProgress } from '../../common/progress';
import { followedPack, heldEdition, resolveAddress, unlessItCrashed } from '../../store/packs/following';
import { isInPlace, keepEdition, takeEdition } from '../../store/packs/take-edition';
import { askFolder, askForEdition } from './download';
import { alone } from './lock';

/**
 * Takes the followed pack in if it has changed. True when it brought a new edition.
 * `insist` tries even an edition that has crashed the page, or was undone here.
 */
export async function refreshFollowedPack(
  base: string,
  insist: boolean,
  onProgress?: OnProgress,
): Promise<boolean> {
  const [following, held] = await Promise.all([followedPack.read(), heldEdition()]);
  if (!following) return false;
  const known = isInPlace(held, insist) ? held : null;
  const offer = following.inFolder
    ? await askFolder(following.address, known)
    : await askForEdition(resolveAddress(following.address, base), known);
  if (!offer) return keepEdition().then(() => false);
  const { validators } = offer;
  return unlessItCrashed({ ...following, ...validators }, insist, async () => {
    // Outside the lock, so that a slow network holds up no backup.
    const file = await offer.download();
    return alone(() => takeEdition({ file, following, validators, insist }, onProgress));
  });
}
