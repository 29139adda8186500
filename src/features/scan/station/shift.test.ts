import { expect, test } from 'vitest';
import { isOnShift } from './shift';

test.each([
  ['08:00', '18:00', { '07:59': false, '08:00': true, '17:59': true, '18:00': false }],
  ['22:00', '06:00', { '21:59': false, '22:00': true, '00:00': true, '05:59': true, '06:00': false }],
  ['16:00', '00:00', { '15:59': false, '23:59': true, '00:00': false }],
  ['06:00', '06:00', { '05:59': true, '06:00': true }],
])('a shift from %s until %s', (start, end, expected) => {
  for (const [time, isOn] of Object.entries(expected))
    expect(isOnShift({ start, end }, new Date(`2026-03-29T${time}:30`)), time).toBe(isOn);
});
