import { codeKey } from '../../pack/code';
import { findPersonByBadge, listPeople } from '../../store/catalogue/people';
import { setWhoIsWorking } from '../../store/signer';
import type { Barcode } from '../../ui/reader-keys';
import { showToast } from '../../ui/toast';
import { readOwnCode } from '../codes/own-codes';
import { text } from './messages';

/** Makes a badge's owner the one who is working, and says so. `unlisted` is a badge of ours without an owner. */
export async function readBadge(barcode: Barcode): Promise<'signed' | 'unlisted' | undefined> {
  const own = readOwnCode(barcode);
  const person =
    own?.is === 'badge'
      ? (await listPeople()).find(({ name }) => codeKey(name) === codeKey(own.name))
      : (await Promise.all(barcode.spellings.map(findPersonByBadge))).find(Boolean);
  if (person) {
    await setWhoIsWorking(person.name);
    showToast(text().working(person.name));
    return 'signed';
  }
  if (own?.is !== 'badge') return undefined;
  showToast(text().unknownBadge, { failed: true });
  return 'unlisted';
}
