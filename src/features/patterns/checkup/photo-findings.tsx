import { Index, Show, type JSX } from 'solid-js';
import type { ReferencePlace } from '../../../matching/health';
import { getPattern, type PatternSummary } from '../../../store/library/patterns';
import { listReferences } from '../../../store/library/references';
import { Button } from '../../../ui/button';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { CaptionedPhoto } from '../captioned-photo';
import { text as detailText } from '../detail/messages';
import { deleteWithUndo, moveWithUndo } from '../reference-actions';
import { DoubtReason } from '../teaching/advice';
import styles from './checkup.module.css';
import { KEYS, type Finding } from './findings';
import { HideButton } from './hide-button';
import { text } from './messages';

/** A new check of a large library takes a while, and meanwhile no remedy may act on what has changed. */
async function isStillThere({ referenceId, patternId }: ReferencePlace): Promise<boolean> {
  return (await listReferences(patternId)).some(({ id }) => id === referenceId);
}

export function Misfiled(props: { finding: Finding<'misfiled'> & { name?: string } }): JSX.Element {
  const shown = createLive(
    () => props.finding,
    async (finding) => {
      const likely = finding.takenFor && (await getPattern(finding.takenFor.patternId));
      const sibling = (await listReferences(finding.patternId)).find(({ id }) => id !== finding.referenceId);
      return (await isStillThere(finding)) ? { likely, siblingId: sibling?.id } : undefined;
    },
  );
  const mending = createAction((to?: PatternSummary) => {
    const { referenceId } = props.finding;
    return to ? moveWithUndo(referenceId, to) : deleteWithUndo([referenceId]);
  });
  return (
    <Show when={shown()}>
      {(now) => (
        <div class={styles.finding}>
          <Show when={props.finding.name}>
            <strong>{props.finding.name}</strong>
          </Show>
          <DoubtReason doubt={props.finding} />
          <div class={styles.three}>
            <CaptionedPhoto {...props.finding} referenceId={now().siblingId} caption={text().filedWith} />
            <div class={styles.suspect}>
              <CaptionedPhoto {...props.finding} caption={text().suspect} />
            </div>
            <Show when={now().likely}>
              {(likely) => <CaptionedPhoto patternId={likely().id} caption={text().resembles} />}
            </Show>
          </div>
          <div class="row">
            <Show when={now().likely}>
              {(likely) => (
                <Button
                  variant="primary"
                  disabled={mending.pending()}
                  onClick={() => void mending.run(likely())}
                >
                  {text().moveTo(likely().code)}
                </Button>
              )}
            </Show>
            <Button disabled={mending.pending()} onClick={() => void mending.run()}>
              {detailText().deletePhoto}
            </Button>
            <HideButton findingKey={KEYS.misfiled(props.finding)} label={text().rightAsItIs} />
          </div>
        </div>
      )}
    </Show>
  );
}

export function Duplicates(props: { finding: Finding<'duplicates'> }): JSX.Element {
  const isWhole = createLive(
    () => props.finding,
    async (places) => (await Promise.all(places.map(isStillThere))).every(Boolean),
  );
  const keeping = createAction((keptId: string) =>
    deleteWithUndo(props.finding.map(({ referenceId }) => referenceId).filter((id) => id !== keptId)),
  );
  return (
    <Show when={isWhole()}>
      <div class={styles.finding}>
        <div class={styles.members}>
          <Index each={props.finding}>
            {(place) => (
              <div class={styles.member}>
                <CaptionedPhoto patternId={place().patternId} referenceId={place().referenceId} />
                <Button disabled={keeping.pending()} onClick={() => void keeping.run(place().referenceId)}>
                  {text().keepOnly}
                </Button>
              </div>
            )}
          </Index>
        </div>
        <HideButton findingKey={KEYS.duplicates(props.finding)} label={text().keepAll} />
      </div>
    </Show>
  );
}
