import { expect, test } from 'vitest';
import { countFindings, KEYS, withoutHidden } from './findings';

const HEALTHY = { lookAlikes: [], duplicates: [], misfiled: [], mixed: [] };

test('a hidden group stays hidden in another order, and returns with a new member', () => {
  const hidden = [KEYS.lookAlikes({ patternIds: ['a', 'b'] })];
  const shown = (patternIds) =>
    countFindings(withoutHidden({ ...HEALTHY, lookAlikes: [{ patternIds }] }, hidden));
  expect(shown(['b', 'a'])).toBe(0);
  expect(shown(['a', 'b', 'c'])).toBe(1);
});
