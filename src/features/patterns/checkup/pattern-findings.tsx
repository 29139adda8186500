import { For, Show, type JSX } from 'solid-js';
import { getPattern } from '../../../store/library/patterns';
import { ButtonLink } from '../../../ui/button';
import { DialogButton } from '../../../ui/dialog';
import { createLive } from '../../common/create-live';
import { patternAddress, teachingAddress } from '../addresses';
import { CaptionedPhoto } from '../captioned-photo';
import { MergeDialog } from '../merge-dialog';
import { text as patternsText } from '../messages';
import { ColourDecidesButton } from '../teaching/advice';
import { text as teachingText } from '../teaching/messages';
import styles from './checkup.module.css';
import { KEYS, type Finding } from './findings';
import { HideButton } from './hide-button';
import { text } from './messages';

export function LookAlikes(props: { finding: Finding<'lookAlikes'> }): JSX.Element {
  // Some may have been merged or deleted since the check.
  const members = createLive(
    () => props.finding.patternIds,
    async (ids) => [...new Set((await Promise.all(ids.map(getPattern))).flatMap((found) => found?.id ?? []))],
  );
  const merge = (id: string, close: () => void): JSX.Element => {
    const others = members()!.filter((other) => other !== id);
    return (
      <MergeDialog
        fromId={id}
        intoId={others.length === 1 ? others[0] : undefined}
        suggested={others}
        onClose={close}
      />
    );
  };
  return (
    <Show when={(members()?.length ?? 0) > 1}>
      <div class={styles.finding}>
        <div class={styles.members}>
          <For each={members()}>
            {(id) => (
              <div class={styles.member}>
                <CaptionedPhoto patternId={id} />
                <Show when={!props.finding.otherDyes}>
                  <DialogButton opens={(close) => merge(id, close)}>{patternsText().merge}</DialogButton>
                </Show>
                <ButtonLink href={teachingAddress(id)}>{teachingText().addPhotos}</ButtonLink>
              </div>
            )}
          </For>
        </div>
        <Show when={props.finding.otherDyes}>
          <p>{teachingText().otherDyes}</p>
          <ColourDecidesButton />
        </Show>
        <HideButton findingKey={KEYS.lookAlikes(props.finding)} label={teachingText().different} />
      </div>
    </Show>
  );
}

export function Mixed(props: { finding: Finding<'mixed'> }): JSX.Element {
  return (
    <div class={styles.finding}>
      <div class={styles.members}>
        <For each={props.finding.referenceIds}>
          {(id) => <CaptionedPhoto patternId={props.finding.patternId} referenceId={id} />}
        </For>
      </div>
      <div class="row">
        <ButtonLink href={patternAddress(props.finding.patternId)}>{teachingText().openPattern}</ButtonLink>
        <HideButton findingKey={KEYS.mixed(props.finding)} label={text().belongTogether} />
      </div>
    </div>
  );
}
