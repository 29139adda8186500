import type { RememberedLayout } from '../../sheets/layout';
import { definePreference } from '../preferences';

/** How the latest sheets were read, the newest first. */
export const rememberedLayouts = definePreference<RememberedLayout[]>('sheet-layouts', [], {
  adminOnly: true,
});
