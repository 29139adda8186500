import { Navigate } from '@solidjs/router';
import { createResource, Show, type JSX } from 'solid-js';
import { NO_PIECES } from '../../../pack/grade';
import { definePreference } from '../../../store/preferences';
import { adoptOldOrder, type OldOrder } from './open-order';

const oldCheck = definePreference<OldOrder>('check', { patternId: null, tally: NO_PIECES });

/** Leads to Scan, which asks for an order if none is open. */
export default function CheckPage(): JSX.Element {
  const [adopted] = createResource(() => adoptOldOrder(oldCheck).then(() => true));
  return (
    <Show when={adopted()}>
      <Navigate href="/match?order=new" />
    </Show>
  );
}
