import { NO_PIECES } from '../../../pack/grade';
import { definePreference } from '../../../store/preferences';
import type { OldOrder } from '../order/open-order';
import type { Shift } from './shift';

/** `tally` is what earlier versions had counted without an order, in rows that name no run. */
export interface StationSettings extends OldOrder {
  /** Stored, so that a station goes on after a reload or a crash. */
  started: boolean;
  /** Names the count without an order. A reset begins another. */
  run?: string;
  followsShift: boolean;
  shift: Shift;
}

export const stationPreference = definePreference<StationSettings>('station', {
  started: false,
  patternId: null,
  followsShift: false,
  shift: { start: '08:00', end: '18:00' },
  tally: NO_PIECES,
});
