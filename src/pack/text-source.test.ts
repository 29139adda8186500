import { expect, test, vi } from 'vitest';
import { readText } from './text-source';

test('a large file is read in slices, no further ahead than one, and letters survive the cuts', async () => {
  // Three bytes a letter, so that cuts fall inside letters.
  const text = `"${'€'.repeat(2_000_000)}"`;
  const file = new Blob([text]);
  const [stream, slice] = [vi.spyOn(file, 'stream'), vi.spyOn(file, 'slice')];
  const pieces = readText(file);
  let read = (await pieces.next()).value;
  await new Promise((resume) => setTimeout(resume, 50));
  expect(slice.mock.calls.length).toBeLessThanOrEqual(2);
  for await (const piece of pieces) read += piece;
  expect(read === text).toBe(true);
  expect(stream).not.toHaveBeenCalled();
});
