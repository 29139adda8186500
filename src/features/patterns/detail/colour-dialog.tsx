import Camera from 'lucide-solid/icons/camera';
import Pencil from 'lucide-solid/icons/pencil';
import Trash from 'lucide-solid/icons/trash';
import { createMemo, Show, type JSX } from 'solid-js';
import { engine } from '../../../engine/bridge';
import { colourLabel, type PatternColour } from '../../../pack/catalogue/colours';
import { deleteColour, setSwatch, setSwatchToReference } from '../../../store/catalogue/colours';
import type { PatternSummary } from '../../../store/library/patterns';
import { listReferences } from '../../../store/library/references';
import { Dialog, DialogButton } from '../../../ui/dialog';
import { FileButton } from '../../../ui/file-button';
import { GrowingList } from '../../../ui/keyed';
import { Photo } from '../../../ui/photo';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { createAction, offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text as common } from '../../common/messages';
import { createReferencePicture } from '../../common/stored-photos';
import { SwatchPhoto } from '../../common/swatch-photo';
import { LabelButton } from '../../printing/label';
import tiles from '../tiles.module.css';
import styles from './catalogue.module.css';
import { text } from './catalogue-messages';
import { ColourFormDialog } from './colour-form';
import { FieldFacts } from './fields-card';
import { text as detailText } from './messages';

interface ColourProps {
  pattern: PatternSummary;
  colour: PatternColour;
}

function SwatchButtons(props: ColourProps): JSX.Element {
  const taking = createAction(async (file: File) => {
    const [patternId, colourId] = [props.pattern.id, props.colour.id];
    const { photo, thumbnail, embedding, retakeReason } = await engine.prepareReference(file);
    // The colour of a dark or glaring photo would raise false warnings on the floor.
    if (retakeReason === 'dark' || retakeReason === 'glare')
      showToast(common().retake[retakeReason], { failed: true });
    else await setSwatch(patternId, colourId, { photo, thumbnail, dye: embedding.colour });
  });
  return (
    <>
      <FileButton
        icon={Camera}
        accept="image/*"
        busy={taking.pending()}
        onFiles={([file]) => void taking.run(file!)}
      >
        {text().swatchFromFile}
      </FileButton>
      <Show when={props.colour.swatch}>
        <ActionButton variant="quiet" run={() => setSwatch(props.pattern.id, props.colour.id, null)}>
          {text().removeSwatch}
        </ActionButton>
      </Show>
    </>
  );
}

function PhotoChoice(props: ColourProps): JSX.Element {
  const stored = createLive(() => props.pattern.id, listReferences);
  const references = createMemo(() =>
    (stored() ?? []).map((reference, index) => ({ ...reference, index })).filter(({ hasPhoto }) => hasPhoto),
  );
  const choosing = createAction((referenceId: string) => setSwatchToReference(props.colour.id, referenceId));
  return (
    <Show when={references().length > 0}>
      <h3>{text().swatchFromPhotos}</h3>
      <GrowingList items={references()} keyOf={({ id }) => id} step={6} class={tiles.smallTiles}>
        {(reference) => {
          const picture = createReferencePicture(
            () => reference().id,
            () => reference().patternId,
          );
          return (
            <button type="button" class={tiles.tile} onClick={() => void choosing.run(reference().id)}>
              <span class="visually-hidden">{text().useAsSwatch(reference().index + 1)}</span>
              <Photo picture={picture()} alt="" />
            </button>
          );
        }}
      </GrowingList>
    </Show>
  );
}

export function ColourDialog(props: ColourProps & { editable: boolean; onClose: () => void }): JSX.Element {
  const remove = async (): Promise<void> => {
    const { pattern, colour } = props;
    props.onClose();
    offerUndo(text().colourDeleted(colourLabel(colour)), await deleteColour(pattern.id, colour.id));
  };
  const edit = (close: () => void): JSX.Element => (
    <ColourFormDialog patternId={props.pattern.id} colour={props.colour} onClose={close} />
  );
  const actions = (
    <>
      <LabelButton pattern={props.pattern} colour={props.colour} />
      <Show when={props.editable}>
        <DialogButton icon={Pencil} opens={edit}>
          {detailText().edit}
        </DialogButton>
        <ActionButton variant="danger" icon={Trash} run={remove}>
          {text().deleteColour}
        </ActionButton>
      </Show>
    </>
  );
  return (
    <Dialog
      title={`${props.pattern.code} · ${colourLabel(props.colour)}`}
      onClose={props.onClose}
      actions={actions}
    >
      <div class={styles.swatch}>
        <SwatchPhoto swatch={props.colour.swatch} />
        <div class="stack-tight">
          <p class="muted small">{text().swatchLead}</p>
          <Show when={props.editable}>
            <SwatchButtons pattern={props.pattern} colour={props.colour} />
          </Show>
        </div>
      </div>
      <Show when={props.colour.fields.length > 0}>
        <FieldFacts fields={props.colour.fields} />
      </Show>
      <Show when={props.editable}>
        <PhotoChoice pattern={props.pattern} colour={props.colour} />
      </Show>
    </Dialog>
  );
}
