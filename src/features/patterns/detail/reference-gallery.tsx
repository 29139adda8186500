import Star from 'lucide-solid/icons/star';
import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import type { PatternSummary } from '../../../store/library/patterns';
import { listReferences } from '../../../store/library/references';
import { GrowingList } from '../../../ui/keyed';
import { Card } from '../../../ui/page';
import { Photo } from '../../../ui/photo';
import { createLive } from '../../common/create-live';
import { createReferencePicture } from '../../common/stored-photos';
import { text as patternsText } from '../messages';
import styles from '../tiles.module.css';
import { text } from './messages';
import { ReferenceDialog } from './reference-dialog';

interface ReferenceGalleryProps {
  pattern: PatternSummary;
  editable?: boolean;
  small?: boolean;
}

export function ReferenceGallery(props: ReferenceGalleryProps): JSX.Element {
  const stored = createLive(() => props.pattern.id, listReferences);
  const references = createMemo(() => (stored() ?? []).map((reference, index) => ({ ...reference, index })));
  const [openId, setOpenId] = createSignal<string>();
  const open = createMemo(() => references().find(({ id }) => id === openId()));
  const count = (): number => props.pattern.referenceCount;
  return (
    <Card title={text().photos} lead={count() > 0 ? patternsText().photoCount(count()) : text().noPhotos}>
      <GrowingList
        items={references()}
        keyOf={({ id }) => id}
        step={30}
        onScroll
        class={props.small ? styles.smallTiles : styles.photoTiles}
      >
        {(reference) => {
          const picture = createReferencePicture(
            () => reference().id,
            () => reference().patternId,
          );
          return (
            <button type="button" class={styles.tile} onClick={() => setOpenId(reference().id)}>
              <span class="visually-hidden">{text().photo(reference().index + 1)}</span>
              <Photo picture={picture()} alt="" />
              <Show when={props.editable && reference().isThumbnail}>
                <span class={styles.star} title={text().thumbnail}>
                  <Star size={16} fill="currentColor" aria-hidden="true" />
                  <span class="visually-hidden">{text().thumbnail}</span>
                </span>
              </Show>
            </button>
          );
        }}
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
