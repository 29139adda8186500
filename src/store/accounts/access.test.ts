import { passTime, useFreshDevice } from '../testing/fresh-device';
import { describe, expect, it } from 'vitest';
import { readAccess } from './access';
import { createAccount, removeAccount, resetPassword, setRole } from './accounts';
import { decideCorrection, sendCorrection } from '../records/corrections';
import { teachLessons } from '../records/lessons';
import { db } from '../database';
import { removeDemo } from '../library/demo';
import { deviceName } from '../device';
import { exportLog } from '../records/log';
import { retentionDays } from '../records/log-limits';
import {
  createPattern,
  deletePattern,
  mergePatterns,
  setThumbnail,
  unmergePattern,
  updatePattern,
} from '../library/patterns';
import { renewRecoveryCode } from './recovery';
import { addReferences, deleteReference, moveReference } from '../library/references';
import { logScan } from '../records/scans';
import { closeOrderLine } from '../records/order-lines';
import { writeSettings } from '../library/settings';
import { changeLockSettings, reportPresence, signOut } from './sign-in';
import { madeUpScan } from '../testing/made-up-scans';
import { become } from '../testing/people';

const MINUTE = 60_000;
const picture = new Uint8Array([1]);

const ADMIN_OPERATIONS = {
  createAccount: () => createAccount({ name: 'New', password: 'walnut-ferry-lantern' }, 'admin'),
  removeAccount: () => removeAccount('id'),
  resetPassword: () => resetPassword('id', 'walnut-ferry-lantern'),
  setRole: () => setRole('id', 'admin'),
  renewRecoveryCode,
  changeLockSettings: () => changeLockSettings({ openScanning: true }),
  decideCorrection: () => decideCorrection('id', 'approved'),
  closeOrderLine: () => closeOrderLine({ key: 'key' }),
  teachLessons: () => teachLessons([]),
  exportLog: () => exportLog({}).next(),
  retention: () => retentionDays.write(7),
  deviceName: () => deviceName.write('Mine'),
  writeSettings: () => writeSettings({ threshold: 0 }),
  createPattern: () => createPattern({ code: 'A' }),
  updatePattern: () => updatePattern('id', { code: 'B' }),
  unmergePattern: () => unmergePattern('id'),
  mergePatterns: () => mergePatterns('id', 'other'),
  deletePattern: () => deletePattern('id'),
  setThumbnail: () => setThumbnail('id', { image: picture }),
  addReferences: () => addReferences('id', []),
  moveReference: () => moveReference('id', 'other'),
  deleteReference: () => deleteReference('id'),
  removeDemo,
};

const scan = () =>
  logScan({ mode: 'photo', outcome: madeUpScan(), milliseconds: 1, modelId: 'model', thumbnail: picture });
const correct = () => sendCorrection({ scan: madeUpScan(), corrected: null, note: '', photo: picture });
const everything = () => Promise.all(db.tables.map((table) => table.toArray()));

useFreshDevice();

describe('the guards', () => {
  it.each(Object.entries(ADMIN_OPERATIONS))('refuse %s to an operator and a visitor', async (_name, run) => {
    await become('admin');
    await changeLockSettings({ openScanning: true });
    for (const arrive of [() => become('operator'), signOut]) {
      await arrive();
      const before = await everything();
      await expect(run()).rejects.toMatchObject({ code: 'admin-only' });
      expect(await everything()).toEqual(before);
    }
  });

  it('let a visitor scan and correct only where the device allows it', async () => {
    expect((await scan()).user).toBeNull();
    await become('admin');
    await signOut();
    for (const run of [scan, correct]) await expect(run()).rejects.toMatchObject({ code: 'sign-in-needed' });
    await become('operator', 'İlker');
    for (const run of [scan, correct]) expect((await run()).user).toBe('İlker');
    await become('admin');
    await changeLockSettings({ openScanning: true });
    await signOut();
    for (const run of [scan, correct]) expect((await run()).user).toBeNull();
  });
});

describe('the idle lock', () => {
  async function spend(minutes, presence) {
    for (let passed = 0; passed < minutes; passed += 5) {
      passTime(5 * MINUTE);
      await reportPresence(presence);
    }
  }

  it.each([15, -15])(
    'has closed after %i minutes with the app shut, and a touch does not open it',
    async (minutes) => {
      await become('admin');
      passTime(minutes * MINUTE);
      expect((await readAccess()).user).toBeNull();
      await reportPresence('attended');
      expect((await readAccess()).user).toBeNull();
    },
  );

  it('stays open while someone is there, and for the set time after', async () => {
    await become('admin');
    await changeLockSettings({ idleMinutes: 30 });
    await spend(60, 'attended');
    await spend(25, 'idle');
    expect((await readAccess()).mayAdminister).toBe(true);
    await spend(5, 'idle');
    expect((await readAccess()).user).toBeNull();
  });

  it('lets an unattended station scan on, without the admin’s rights', async () => {
    await become('admin', 'Ayşe');
    await spend(60, 'unattended');
    await reportPresence('attended');
    expect(await readAccess()).toMatchObject({ mayAdminister: false, user: { lapsed: true } });
    expect((await scan()).user).toBe('Ayşe');
  });
});
