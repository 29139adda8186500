import { createMemo } from 'solid-js';
import { readAnsweringState, type AnsweringState } from '../../store/library/models';
import { createLive } from '../common/create-live';

/** Changes with all that shapes an answer, and only then: the photos, their patterns, the model, the settings. */
export function createAnsweringState(): () => AnsweringState | undefined {
  return createMemo(createLive(readAnsweringState), undefined, {
    equals: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
}
