import { DEVICE_NAME_KEY } from './database';
import { definePreference } from './preferences';

/** Names this device in the log, corrections and packs. It starts as "Tablet" and a random tag. */
export const deviceName = definePreference(DEVICE_NAME_KEY, 'Tablet', { adminOnly: true, backedUp: false });
