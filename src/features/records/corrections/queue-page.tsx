import { useSearchParams } from '@solidjs/router';
import Inbox from 'lucide-solid/icons/inbox';
import { createSignal, Show, type JSX } from 'solid-js';
import type { CorrectionStatus } from '../../../pack/activity';
import { CORRECTION_STATUSES } from '../../../pack/vocabulary';
import { listCorrections } from '../../../store/records/corrections';
import { SelectField } from '../../../ui/fields';
import { GrowingList } from '../../../ui/keyed';
import { EmptyState } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { Loading } from '../../../ui/progress';
import { createLive } from '../../common/create-live';
import { PublishButton } from '../../sharing/folder/folder-card';
import { CorrectionCard } from './correction-card';
import { createLessons } from './create-lessons';
import { HeldBack, LessonsCard } from './lessons-card';
import { text } from './messages';

const STEP = 10;

type Choice = CorrectionStatus | 'all';
const CHOICES: Choice[] = [...CORRECTION_STATUSES, 'all'];

export default function QueuePage(): JSX.Element {
  const [query, setQuery] = useSearchParams();
  const status = (): Choice => CHOICES.find((choice) => choice === query.status) ?? 'pending';
  const [limit, setLimit] = createSignal(STEP);
  const corrections = createLive(
    () => ({ status: status(), limit: limit() }),
    (wanted) => listCorrections(wanted.status, wanted.limit + 1),
  );
  const lessons = createLessons();
  const emptyQueue = (): JSX.Element => (
    <EmptyState icon={Inbox} title={status() === 'pending' ? text().noneWaiting : text().none}>
      {text().noneHelp}
    </EmptyState>
  );
  return (
    <Page
      title={text().title}
      lead={text().lead}
      narrow
      actions={
        <>
          <PublishButton />
          <SelectField
            label={text().status}
            hideLabel
            options={{ ...text().statuses, all: text().all }}
            value={status()}
            onValue={(next) => setQuery({ status: next }, { replace: true })}
          />
        </>
      }
    >
      <Show when={status() === 'pending'}>
        <LessonsCard {...lessons} />
      </Show>
      <Show when={corrections()} fallback={<Loading />}>
        <Show when={corrections()!.length > 0} fallback={emptyQueue()}>
          <GrowingList
            items={corrections()!}
            keyOf={({ id }) => id}
            step={STEP}
            resetOn={status()}
            onGrow={setLimit}
            label={text().title}
            class="stack"
          >
            {(correction) => (
              <CorrectionCard correction={correction()}>
                <HeldBack id={correction().id} offer={lessons.offer()} />
              </CorrectionCard>
            )}
          </GrowingList>
        </Show>
      </Show>
    </Page>
  );
}
