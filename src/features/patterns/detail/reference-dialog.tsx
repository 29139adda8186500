import ChevronLeft from 'lucide-solid/icons/chevron-left';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import FolderOutput from 'lucide-solid/icons/folder-output';
import Star from 'lucide-solid/icons/star';
import Trash from 'lucide-solid/icons/trash';
import { createSignal, Show, type JSX } from 'solid-js';
import { setThumbnail, type PatternSummary } from '../../../store/library/patterns';
import type { ReferenceSummary } from '../../../store/library/references';
import { Button, IconButton } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { showToast } from '../../../ui/toast';
import { PhotoViewer } from '../../../ui/zoomable-photo';
import { createAction } from '../../common/create-action';
import { createReferencePicture } from '../../common/stored-photos';
import { FindSimilarButton } from '../find-similar';
import { PatternPicker } from '../pattern-picker';
import { deleteWithUndo, moveWithUndo } from '../reference-actions';
import { text } from './messages';
import styles from './reference-dialog.module.css';

function EditingButtons(props: { reference: ReferenceSummary; onGone: () => void }): JSX.Element {
  const [moving, setMoving] = createSignal(false);
  const choosing = createAction(async ({ id, patternId }: ReferenceSummary) => {
    await setThumbnail(patternId, { referenceId: id });
    showToast(text().thumbnailSet);
  });
  const removing = createAction(async ({ id, patternId }: ReferenceSummary, to?: PatternSummary) => {
    props.onGone();
    await (to ? moveWithUndo(id, patternId, to) : deleteWithUndo([id]));
  });
  return (
    <>
      <Button
        icon={Star}
        disabled={!props.reference.hasPhoto}
        aria-pressed={props.reference.isThumbnail}
        onClick={() => void choosing.run(props.reference)}
      >
        {text().useAsThumbnail}
      </Button>
      <Button icon={FolderOutput} onClick={() => setMoving(true)}>
        {text().move}
      </Button>
      <Button variant="danger" icon={Trash} onClick={() => void removing.run(props.reference)}>
        {text().deletePhoto}
      </Button>
      <Show when={moving()}>
        <Dialog title={text().moveTo} onClose={() => setMoving(false)}>
          <PatternPicker
            except={props.reference.patternId}
            onPick={(to) => void removing.run(props.reference, to)}
          />
        </Dialog>
      </Show>
    </>
  );
}

interface ReferenceDialogProps {
  title: string;
  reference: ReferenceSummary;
  editable?: boolean;
  onStep: (step: -1 | 1) => void;
  onClose: () => void;
}

export function ReferenceDialog(props: ReferenceDialogProps): JSX.Element {
  const picture = createReferencePicture(
    () => props.reference.id,
    () => props.reference.patternId,
  );
  const actions = (
    <>
      <FindSimilarButton of={{ referenceId: props.reference.id }} except={props.reference.patternId} />
      <Show when={props.editable}>
        <EditingButtons reference={props.reference} onGone={props.onClose} />
      </Show>
    </>
  );
  return (
    <Dialog title={props.title} wide onClose={props.onClose} actions={actions}>
      <Show when={!props.reference.hasPhoto}>
        <Notice>{text().withoutPhoto}</Notice>
      </Show>
      <div class={styles.stage}>
        <PhotoViewer picture={picture()} alt={props.title} />
        <IconButton
          variant="secondary"
          class={styles.previous}
          icon={ChevronLeft}
          label={text().previous}
          onClick={() => props.onStep(-1)}
        />
        <IconButton
          variant="secondary"
          class={styles.next}
          icon={ChevronRight}
          label={text().next}
          onClick={() => props.onStep(1)}
        />
      </div>
    </Dialog>
  );
}
