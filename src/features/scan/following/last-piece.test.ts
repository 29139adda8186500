import { useFreshDevice } from '../../../store/testing/fresh-device';
import { createRoot } from 'solid-js';
import { expect, test, vi } from 'vitest';
import { inTurn } from '../record-scan';
import { createKeeper, readLastPiece } from './last-piece';

// The unit tests compile no JSX.
vi.mock('../../../ui/toast', () => ({}));
useFreshDevice();

async function keptSpot() {
  await inTurn(async () => {});
  return (await readLastPiece(false))?.spot;
}

test('a tremor is not written until the screen is left, but another spot or answer is at once', async () => {
  const [keep, leave] = createRoot((dispose) => [createKeeper(), dispose]);
  const piece = { answer: { id: 'a' }, evidence: [], spot: 'first', mostLooks: 48 };
  keep(piece, true);
  keep({ ...piece, spot: 'trembled' }, true);
  expect(await keptSpot()).toBe('first');
  keep({ ...piece, spot: 'elsewhere' }, false);
  expect(await keptSpot()).toBe('elsewhere');
  const answered = { ...piece, answer: { id: 'b' }, spot: 'answered' };
  keep(answered, true);
  keep({ ...answered, spot: 'last' }, true);
  expect(await keptSpot()).toBe('answered');
  leave();
  expect(await keptSpot()).toBe('last');
});

test('each picture of its evidence is kept apart, since more pictures ask more of a match', async () => {
  const shot = (value) => ({ modelId: 'm', dimensions: 1, vectors: Float32Array.of(value), looks: [3] });
  const evidence = [shot(1), shot(-1)];
  createRoot(createKeeper)({ answer: { id: 'a' }, evidence, spot: 'first', mostLooks: 48 }, false);
  await keptSpot();
  expect((await readLastPiece(false)).evidence.map(({ vectors }) => vectors[0])).toEqual([1, -1]);
});
