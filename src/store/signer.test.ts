import { passTime, useFreshDevice } from './testing/fresh-device';
import { expect, test } from 'vitest';
import { HOUR_MS } from '../common/time';
import { readAccess } from './accounts/access';
import { setWhoIsWorking, signerName } from './signer';
import { become } from './testing/people';

useFreshDevice();

test('a tapped name signs in place of the account, and grants nothing', async () => {
  await become('admin', 'Ayşe');
  await become('operator', 'floor');
  await setWhoIsWorking('Ayşe');
  expect(await signerName()).toBe('Ayşe');
  expect((await readAccess()).mayAdminister).toBe(false);
  await setWhoIsWorking(null);
  expect(await signerName()).toBe('floor');
});

test('a name that was left on a tablet does not sign the next day', async () => {
  await setWhoIsWorking('Ayşe');
  passTime(11 * HOUR_MS);
  expect(await signerName()).toBe('Ayşe');
  passTime(2 * HOUR_MS);
  expect(await signerName()).toBeNull();
});
