import { useLocation } from '@solidjs/router';
import { Show, type JSX } from 'solid-js';
import { definePreference } from '../../../store/preferences';
import { unsentCorrections } from '../../../store/records/corrections';
import { ButtonLink } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { ActionButton } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { mayAdminister, mayScan } from '../../common/session';
import { text as sharingText } from '../../sharing/messages';
import { text as corrections } from '../corrections/messages';
import { text } from './messages';

const HOUR_MS = 60 * 60_000;
const SHIFT_MS = 8 * HOUR_MS;
/** Less than a day, so that it is back when tomorrow's shift starts. */
const PUT_OFF_MS = 16 * HOUR_MS;
const MANY = 10;
/** Where they are dealt with, and where nobody stands. */
const QUIET_SCREENS = /\/(send|feedback|station)\/?$/i;

const remindedAt = definePreference('corrections-reminded-at', 0);

async function countIfDue(): Promise<number> {
  const [waiting, reminded] = await Promise.all([unsentCorrections(), remindedAt.read()]);
  // Every order has an approved piece, which is no reason to interrupt anybody.
  const unsent = waiting.filter(({ approvedFor }) => !approvedFor);
  if (!unsent[0] || Math.abs(Date.now() - reminded) < PUT_OFF_MS) return 0;
  return unsent.length >= MANY || Math.abs(Date.now() - unsent[0].at) > SHIFT_MS ? unsent.length : 0;
}

export function UnsentReminder(): JSX.Element {
  const location = useLocation();
  const count = createLive(() => location.pathname, countIfDue);
  return (
    <Show when={mayScan() && !QUIET_SCREENS.test(location.pathname) && count()}>
      {(waiting) => (
        <Notice
          tone="warn"
          actions={
            <>
              <ButtonLink href="/send">{sharingText().send}</ButtonLink>
              <Show when={mayAdminister()}>
                <ButtonLink href="/admin/feedback">{text().review}</ButtonLink>
              </Show>
              <ActionButton variant="quiet" run={() => remindedAt.write(Date.now())}>
                {text().later}
              </ActionButton>
            </>
          }
        >
          <p>{corrections().unsent(waiting())}</p>
        </Notice>
      )}
    </Show>
  );
}
