import { randomId } from '../pack/edits';
import { db, DEVICE_NAME_KEY } from './database';
import { definePreference } from './preferences';
import { defineState } from './state';
import { transact } from './transaction';

/** Names this device in the log, corrections and packs. It starts as "Tablet" and a random tag. */
export const deviceName = definePreference(DEVICE_NAME_KEY, 'Tablet', { adminOnly: true, backedUp: false });

const tag = defineState<string | null>('device-tag', null);

/** Tells apart two devices with one name, and outlasts a renaming. */
export function deviceTag(): Promise<string> {
  return transact([db.state], async () => {
    const own = (await tag.read()) ?? randomId(4);
    await tag.write(own);
    return own;
  });
}

/** For a live query, which may not write. Null until the device has made a record that needs it. */
export const readDeviceTag = tag.read;
