import ChevronLeft from 'lucide-solid/icons/chevron-left';
import ChevronRight from 'lucide-solid/icons/chevron-right';
import FolderOutput from 'lucide-solid/icons/folder-output';
import Star from 'lucide-solid/icons/star';
import Trash from 'lucide-solid/icons/trash';
import { Show, type JSX } from 'solid-js';
import { setThumbnail, type PatternSummary } from '../../../store/library/patterns';
import type { ReferenceSummary } from '../../../store/library/references';
import { Button, IconButton } from '../../../ui/button';
import { Dialog, DialogButton } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { showToast } from '../../../ui/toast';
import type { Icon } from '../../../ui/types';
import { PhotoViewer } from '../../../ui/zoomable-photo';
import { createAction } from '../../common/create-action';
import { createReferencePicture } from '../../common/stored-photos';
import { FindSimilarButton } from '../find-similar';
import { PickerDialog } from '../pattern-picker';
import { deleteWithUndo, moveWithUndo } from '../reference-actions';
import { text } from './messages';
import styles from './reference-dialog.module.css';

function EditingButtons(props: { reference: ReferenceSummary; onGone: () => void }): JSX.Element {
  const choosing = createAction(async ({ id, patternId }: ReferenceSummary) => {
    await setThumbnail(patternId, { referenceId: id });
    showToast(text().thumbnailSet);
  });
  const removing = createAction(async ({ id }: ReferenceSummary, to?: PatternSummary) => {
    props.onGone();
    await (to ? moveWithUndo(id, to) : deleteWithUndo([id]));
  });
  const move = (close: () => void): JSX.Element => (
    <PickerDialog
      title={text().moveTo}
      except={props.reference.patternId}
      onPick={(to) => void removing.run(props.reference, to)}
      onClose={close}
    />
  );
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
      <DialogButton icon={FolderOutput} opens={move}>
        {text().move}
      </DialogButton>
      <Button variant="danger" icon={Trash} onClick={() => void removing.run(props.reference)}>
        {text().deletePhoto}
      </Button>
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
  const step = (way: 'previous' | 'next', icon: Icon, by: -1 | 1): JSX.Element => (
    <IconButton
      variant="secondary"
      class={styles[way]}
      icon={icon}
      label={text()[way]}
      onClick={() => props.onStep(by)}
    />
  );
  const actions = (
    <>
      <FindSimilarButton reference={props.reference} />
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
        {step('previous', ChevronLeft, -1)}
        {step('next', ChevronRight, 1)}
      </div>
    </Dialog>
  );
}
