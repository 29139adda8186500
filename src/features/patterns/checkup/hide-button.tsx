import type { JSX } from 'solid-js';
import { definePreference } from '../../../store/preferences';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { text } from './messages';

/** The keys of findings that an admin has looked at and found in order. */
export const hiddenFindings = definePreference<string[]>('hidden-findings', [], { adminOnly: true });

export function HideButton(props: { findingKey: string; label: string }): JSX.Element {
  const hide = async (key: string): Promise<void> => {
    await hiddenFindings.write([...(await hiddenFindings.read()), key]);
    offerUndo(text().hidden, async () =>
      hiddenFindings.write((await hiddenFindings.read()).filter((other) => other !== key)),
    );
  };
  return (
    <ActionButton variant="quiet" run={() => hide(props.findingKey)}>
      {props.label}
    </ActionButton>
  );
}
