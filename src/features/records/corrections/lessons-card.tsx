import GraduationCap from 'lucide-solid/icons/graduation-cap';
import { For, Show, type JSX } from 'solid-js';
import { getPattern } from '../../../store/library/patterns';
import { teachLessons } from '../../../store/records/lessons';
import { Notice } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { ProgressBar } from '../../../ui/progress';
import { ZoomablePhoto } from '../../../ui/zoomable-photo';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { PatternThumbnail } from '../../common/stored-photos';
import { DoubtReason } from '../../patterns/teaching/advice';
import styles from './corrections.module.css';
import type { createLessons, Offer } from './create-lessons';
import { text } from './messages';

function Chosen(props: { offer: Offer }): JSX.Element {
  const { scans, chosen, doubted, harmful, retired, replayed, before, after } = props.offer;
  const lessons = scans.filter(({ id }) => chosen.includes(id));
  // One that may be wrong, or has a note, still waits for the admin.
  const agreed = scans.flatMap(({ id, note }) => (note || chosen.includes(id) || doubted.has(id) ? [] : id));
  const teach = async (): Promise<void> =>
    offerUndo(text().taught(lessons.length), await teachLessons(lessons, { agreed, retired }));
  const asides = (): string =>
    [
      doubted.size + harmful.size > 0 && text().heldBackCount(doubted.size + harmful.size),
      agreed.length > 0 && text().agreed(agreed.length),
      retired.length > 0 && text().retired(retired.length),
    ]
      .filter(Boolean)
      .join(' ');
  return (
    <Card title={text().lessons} lead={text().lessonsLead}>
      <For each={[...new Map(lessons.map(({ patternId, code }) => [patternId, code]))]}>
        {([patternId, code]) => (
          <div class={styles.lessons}>
            <strong>{code}</strong>
            <PatternThumbnail patternId={patternId} />
            <For each={lessons.filter((lesson) => lesson.patternId === patternId)}>
              {({ reference }) => <ZoomablePhoto picture={reference.photo} alt={`${text().scan}: ${code}`} />}
            </For>
          </div>
        )}
      </For>
      <p>{text().replay(replayed, before, after)}</p>
      <p class="muted small" hidden={!asides()}>
        {asides()}
      </p>
      <ActionButton variant="primary" icon={GraduationCap} run={teach}>
        {text().teachAll(lessons.length)}
      </ActionButton>
    </Card>
  );
}

/** The confirmed scans that would add most, to be taught in one tap. */
export function LessonsCard(props: ReturnType<typeof createLessons>): JSX.Element {
  return (
    <>
      <Show when={props.progress()}>
        {(progress) => <ProgressBar label={text().weighing} {...progress()} />}
      </Show>
      <Show when={Boolean(props.offer()?.chosen.length) && props.offer()} keyed>
        {(offer) => <Chosen offer={offer} />}
      </Show>
    </>
  );
}

/** Why a correction's photo is not among them, if it was held back. */
export function HeldBack(props: { id: string; offer?: Offer }): JSX.Element {
  const harmed = createLive(() => props.offer?.harmful.get(props.id) ?? '', getPattern);
  const doubt = (): ReturnType<Offer['doubted']['get']> => props.offer?.doubted.get(props.id);
  return (
    <Show when={doubt() ?? harmed()}>
      <Notice tone="warn" title={text().heldBack}>
        <Show when={doubt()} fallback={<p>{text().harms(harmed()?.code ?? '')}</p>}>
          {(found) => <DoubtReason doubt={found()} />}
        </Show>
      </Notice>
    </Show>
  );
}
