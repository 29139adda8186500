import type { OnProgress } from '../../common/progress';
import { StoreError } from '../errors';
import { readActiveModel } from '../library/models';
import {
  followedPack,
  heldEdition,
  isSameFollowing,
  noteChecked,
  type Edition,
  type Following,
  type Validators,
} from './following';
import { importLibrary } from './import';
import { previewImport, type ImportPreview } from './preview';

interface Offered {
  file: Blob;
  following: Following;
  validators: Validators;
  /** Takes even the edition that an admin has undone here. */
  insist?: boolean;
}

/** Only Publish numbers its editions. A file without a number is from before the office began to. */
function isOlder({ edition, device, createdAt }: ImportPreview, held: Edition): boolean {
  if (!held.edition) return false;
  if (!edition) return device === held.device && createdAt < held.createdAt;
  return edition.publisher === held.edition.publisher && edition.number < held.edition.number;
}

/** Taking any of these would remove patterns that nobody meant to withdraw. */
function isNoLibrary({ scope, patterns }: ImportPreview, held: Edition | null): boolean {
  const isOnlyPart = scope === 'patterns' && held?.scope !== undefined && held.scope !== 'patterns';
  return scope === 'activity' || patterns === 0 || isOnlyPart;
}

async function refuseUnfit(offer: ImportPreview, held: Edition | null, address: string): Promise<void> {
  if (isNoLibrary(offer, held))
    throw new StoreError('follow-no-library', `${address} is not a whole library`, { address });
  if (held && isOlder(offer, held))
    throw new StoreError('follow-older', `${address} is older than the held edition`, { address });
  const { unusable, model } = offer;
  if (unusable > 0 && model && model.id !== (await readActiveModel())) {
    throw new StoreError('follow-other-model', 'The followed pack has no photos and is for another model', {
      model: model.name,
    });
  }
}

/** Whether a held edition counts as here. One that a released version took lacks its records, and is taken again. */
export function isInPlace(held: Edition | null, insist: boolean): held is Edition {
  return held?.scope !== undefined && !(held.isSetAside && insist);
}

/** For a source that still offers the held edition. */
export async function keepEdition(validators?: Validators): Promise<void> {
  await noteChecked(validators);
  if ((await heldEdition())?.isSetAside)
    throw new StoreError('follow-set-aside', 'This edition was undone on this device');
}

/** Takes a followed file in, or refuses it with the reason. True when it was a new edition. */
export async function takeEdition(
  { file, following, validators, insist = false }: Offered,
  onProgress?: OnProgress,
): Promise<boolean> {
  const offer = await previewImport(file);
  // The download took a while: an admin may have stopped following, or another tab been quicker.
  const [current, held] = await Promise.all([followedPack.read(), heldEdition()]);
  if (!isSameFollowing(following, current)) return false;
  const { checksum, createdAt, device, patterns, scope, edition } = offer;
  const isKnown = checksum === held?.checksum;
  if (isKnown && isInPlace(held, insist)) return keepEdition(validators).then(() => false);
  const isNew = !isKnown || Boolean(held?.isSetAside);
  if (isNew) await refuseUnfit(offer, held, following.address);
  const facts = { checksum, createdAt, device, patterns, scope, edition };
  await importLibrary(
    {
      file,
      source: following.address,
      mode: following.mirror && isNew ? 'replace' : 'merge',
      edition: { ...following, ...facts, ...validators, checkedAt: Date.now() },
    },
    onProgress,
  );
  return isNew;
}
