import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import type { PatternSummary } from '../../../store/patterns';
import { listReferences } from '../../../store/references';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { createLive } from '../../common/create-live';
import { PatternThumbnail, ReferenceThumbnail } from '../../common/stored-photos';
import { GrowingList } from '../growing-list';
import { text as patternsText } from '../messages';
import styles from '../tiles.module.css';
import { text } from './messages';
import { ReferenceDialog } from './reference-dialog';

export function ReferenceGallery(props: { pattern: PatternSummary; editable?: boolean }): JSX.Element {
  const stored = createLive(() => props.pattern.id, listReferences);
  const references = createMemo(() => (stored() ?? []).map((reference, index) => ({ ...reference, index })));
  const [openId, setOpenId] = createSignal<string>();
  const open = createMemo(() => references().find(({ id }) => id === openId()));
  const count = (): number => props.pattern.referenceCount;
  return (
    <Card title={text().photos} lead={count() > 0 ? patternsText().photoCount(count()) : text().noPhotos}>
      <GrowingList items={references()} keyOf={({ id }) => id} step={30} onScroll class={styles.smallTiles}>
        {(reference) => (
          <button type="button" class={styles.tile} onClick={() => setOpenId(reference().id)}>
            <span class="visually-hidden">{text().photo(reference().index + 1)}</span>
            <Show when={reference().hasPhoto} fallback={<PatternThumbnail patternId={props.pattern.id} />}>
              <ReferenceThumbnail referenceId={reference().id} />
            </Show>
            <Show when={props.editable && reference().isThumbnail}>
              <span class={styles.corner}>
                <Badge>{text().thumbnail}</Badge>
              </span>
            </Show>
          </button>
        )}
      </GrowingList>
      <Show when={open()}>
        {(reference) => (
          <ReferenceDialog
            title={text().photoOf(props.pattern.code, reference().index + 1, references().length)}
            reference={reference()}
            editable={props.editable}
            onStep={(step) =>
              setOpenId(references().at((reference().index + step) % references().length)?.id)
            }
            onClose={() => setOpenId()}
          />
        )}
      </Show>
    </Card>
  );
}
