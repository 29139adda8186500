import { createSignal } from 'solid-js';
import type { Preference } from '../../store/preferences';
import { reportProblem } from '../common/problems';

/** A preference as a signal that changes at once and is saved behind. Undefined until it is read. */
export function createRemembered<Value extends object>(
  preference: Preference<Value>,
): [() => Value | undefined, (changes: Partial<Value>) => void] {
  const [value, setValue] = createSignal<Value>();
  preference.read().then((stored) => setValue(() => stored), reportProblem);
  const change = (changes: Partial<Value>): void => {
    const next = setValue((current) => current && { ...current, ...changes });
    if (next) preference.write(next).catch(reportProblem);
  };
  return [value, change];
}
