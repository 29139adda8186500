import { expect, test } from 'vitest';
import { figuresOf } from './cases';
import { fit, TERMS } from './fit';

const NOTHING = Object.fromEntries(TERMS.map((name) => [name, 0]));
const library = { patterns: 4, probes: [] };

/** Both known photos and strangers come half a unit closer for each unit of consistency. */
function madeRow(seed) {
  const uniform = () => (seed = (seed * 16_807) % 2_147_483_647) / 2_147_483_647;
  const cases = Array.from({ length: 600 }, (_, at) => {
    const [known, consistency] = [at % 3 > 0, 2 * uniform() - 0.5];
    const closeness = (known ? 1.3 : 0.8) + 0.5 * consistency + 0.4 * (uniform() - uniform());
    const standing = { closeness, terms: { ...NOTHING, consistency }, behind: [0, 1] };
    const steps = [{ cropCount: 12, standing, firstIsRight: known, lacksDyes: false }];
    return { library, known, retake: false, photo: steps, video: steps };
  });
  return { name: 'made', variant: false, cases };
}

test('a fit finds the term that matters, keeps its limits, and holds on other photos', () => {
  const [row, unseen] = [madeRow(12_345), madeRow(67_890)];
  const fitted = fit([[row]]);
  expect(fitted.threshold.consistency).toBeCloseTo(0.5, 0.7);
  expect(fitted.threshold.cohort).toBeCloseTo(0);
  expect(figuresOf(row, fitted).stranger).toBeLessThanOrEqual(6.7);
  expect(figuresOf(unseen, fitted).right).toBeGreaterThan(85);
  expect(figuresOf(unseen, fitted).stranger).toBeLessThan(12);
});
