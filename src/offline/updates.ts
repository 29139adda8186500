import { createSignal } from 'solid-js';
import { activateWaitingVersion } from './registration';

/** `waiting`: a newer version is downloaded. `active`: it has taken over, and a reload starts it. */
export type UpdateStage = 'none' | 'waiting' | 'active';

export const [updateStage, setUpdateStage] = createSignal<UpdateStage>('none');

/** Takes the update one step further. Call it only when a reload would interrupt nothing. */
export function advanceUpdate(): void {
  if (updateStage() === 'waiting') activateWaitingVersion();
  if (updateStage() === 'active') location.reload();
}
