import { For, onMount, Show, type JSX } from 'solid-js';
import type { TaughtPhoto } from '../../../engine/types';
import { Button } from '../../../ui/button';
import { DialogButton } from '../../../ui/dialog';
import { after } from '../../../ui/lifetime';
import { Notice } from '../../../ui/notice';
import { Photo } from '../../../ui/photo';
import { ProgressBar } from '../../../ui/progress';
import { MaskShade } from '../../capture/mask-shade';
import { ActionButton } from '../../common/controls';
import { text as common } from '../../common/messages';
import { CaptionedPhoto } from '../captioned-photo';
import { MergeDialog } from '../merge-dialog';
import { ColourDecidesButton, DoubtReason } from './advice';
import type { LookAlike, Rejection, Teaching } from './create-teaching';
import { text } from './messages';
import styles from './teaching.module.css';

const SETTLED_MS = 2_000;

/** On a phone, a remark under the camera would go unseen. */
function InSight(props: { children: JSX.Element }): JSX.Element {
  let element!: HTMLDivElement;
  // Its photos come a moment later, and push its buttons down.
  const observer = new ResizeObserver(() => element.scrollIntoView({ block: 'nearest', behavior: 'smooth' }));
  onMount(() => observer.observe(element));
  after(SETTLED_MS, () => observer.disconnect());
  return <div ref={element}>{props.children}</div>;
}

/** With this much of it read, there is no dimming to explain. */
const NEARLY_ALL = 0.95;

function WhatWasRead(props: { photo: TaughtPhoto }): JSX.Element {
  return (
    <span class={styles.read}>
      <Photo picture={props.photo.thumbnail} alt="" size={96} />
      <MaskShade mask={props.photo.mask} />
    </span>
  );
}

function RejectionNotice(props: { rejection: Rejection; onInsist: () => void }): JSX.Element {
  const { name, reason, photos } = props.rejection;
  return (
    <Notice tone="warn" title={text().notAdded(name, photos?.length ?? 1)}>
      {typeof reason === 'function' ? <p>{reason()}</p> : <DoubtReason doubt={reason} />}
      <Show when={photos?.[0]}>
        {(photo) => (
          <div class={`row ${styles.below}`}>
            <WhatWasRead photo={photo()} />
            <Button onClick={() => props.onInsist()}>{text().addAnyway}</Button>
          </div>
        )}
      </Show>
    </Notice>
  );
}

function LookAlikeNotice(props: { other: LookAlike; teaching: Teaching; patternId: string }): JSX.Element {
  const merge = (close: () => void): JSX.Element => (
    <MergeDialog fromId={props.patternId} intoId={props.other.id} onClose={close} />
  );
  return (
    <InSight>
      <Notice tone="warn" title={text().looksLike(props.other.code)}>
        <p>{props.other.otherDyes ? text().otherDyes : text().looksLikeAdvice}</p>
        <div class={`${styles.pair} ${styles.below}`}>
          <CaptionedPhoto patternId={props.patternId} referenceId={props.teaching.latest()?.ids[0]} />
          <CaptionedPhoto patternId={props.other.id} />
        </div>
        <div class={`row ${styles.below}`}>
          <Show when={!props.other.otherDyes} fallback={<ColourDecidesButton onDone={props.teaching.test} />}>
            <DialogButton opens={merge}>{text().mergeInto(props.other.code)}</DialogButton>
            <Button onClick={() => props.teaching.dismissLookAlike()}>{text().different}</Button>
          </Show>
        </div>
      </Notice>
    </InSight>
  );
}

export function Learning(props: { teaching: Teaching }): JSX.Element {
  return (
    <Show when={props.teaching.progress()}>
      {(progress) => (
        <ProgressBar label={text().learning} {...progress()}>
          <Button variant="quiet" onClick={() => props.teaching.stop()}>
            {common().stop}
          </Button>
        </ProgressBar>
      )}
    </Show>
  );
}

/** What became of the photos so far. */
export function Remarks(props: { teaching: Teaching; patternId: string }): JSX.Element {
  const { latest, rejections, lookAlike, addAnyway, undo } = props.teaching;
  return (
    <>
      <Show when={latest()}>
        {(batch) => (
          <Notice
            tone="good"
            title={text().added(batch().photos.length)}
            actions={<ActionButton run={undo}>{common().undo}</ActionButton>}
          >
            <Show when={batch().repeated}>
              <p>{text().sameShot}</p>
            </Show>
            <Show when={(batch().photos.at(-1)!.mask?.share ?? 1) < NEARLY_ALL}>
              <div class={`row ${styles.below}`}>
                <WhatWasRead photo={batch().photos.at(-1)!} />
                <p>{text().dimmedPart}</p>
              </div>
            </Show>
          </Notice>
        )}
      </Show>
      <For each={rejections()}>
        {(rejection) => (
          <InSight>
            <RejectionNotice rejection={rejection} onInsist={() => void addAnyway(rejection)} />
          </InSight>
        )}
      </For>
      <Show when={lookAlike()}>{(other) => <LookAlikeNotice other={other()} {...props} />}</Show>
    </>
  );
}
