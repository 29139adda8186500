import { definePreference } from '../../../store/preferences';
import { NO_PIECES, type Tally } from '../grade';
import type { Shift } from './shift';

export interface StationSettings {
  /** Stored, so that a station goes on after a reload or a crash. */
  started: boolean;
  /** Null accepts any known pattern. */
  patternId: string | null;
  followsShift: boolean;
  shift: Shift;
  tally: Tally;
}

export const stationPreference = definePreference<StationSettings>('station', {
  started: false,
  patternId: null,
  followsShift: false,
  shift: { start: '08:00', end: '18:00' },
  tally: NO_PIECES,
});
