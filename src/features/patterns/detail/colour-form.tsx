import Plus from 'lucide-solid/icons/plus';
import { createSignal, type JSX } from 'solid-js';
import type { PatternColour } from '../../../pack/catalogue/colours';
import { TEXT_LIMITS } from '../../../pack/limits';
import { saveColour } from '../../../store/catalogue/colours';
import { Dialog, DialogButton } from '../../../ui/dialog';
import { TextField } from '../../../ui/fields';
import { Form } from '../../common/controls';
import { text as common } from '../../common/messages';
import { text } from './catalogue-messages';
import { FieldsEditor } from './fields-editor';

/** Without a `colour` it adds one. */
export function ColourFormDialog(props: {
  patternId: string;
  colour?: PatternColour;
  onClose: () => void;
}): JSX.Element {
  const { id, code = '', name = '', fields: initialFields = [] } = props.colour ?? {};
  const [fields, setFields] = createSignal(initialFields);
  const save = async (typed: Record<'code' | 'name', string>): Promise<void> => {
    await saveColour(props.patternId, { id, ...typed, fields: fields() });
    props.onClose();
  };
  return (
    <Dialog title={id ? text().editColour : text().addColour} onClose={props.onClose}>
      <Form submit={common().save} onSubmit={save}>
        <TextField
          name="code"
          label={text().colourCode}
          value={code}
          required
          pattern=".*\S.*"
          autofocus
          autocomplete="off"
          maxLength={TEXT_LIMITS.code}
        />
        <TextField
          name="name"
          label={text().colourName}
          value={name}
          autocomplete="off"
          maxLength={TEXT_LIMITS.name}
        />
        <FieldsEditor fields={fields()} onFields={setFields} />
      </Form>
    </Dialog>
  );
}

export function AddColourButton(props: { patternId: string }): JSX.Element {
  return (
    <DialogButton
      icon={Plus}
      opens={(close) => <ColourFormDialog patternId={props.patternId} onClose={close} />}
    >
      {text().addColour}
    </DialogButton>
  );
}
