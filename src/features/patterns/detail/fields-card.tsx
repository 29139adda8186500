import ListPlus from 'lucide-solid/icons/list-plus';
import { createSignal, Show, type JSX } from 'solid-js';
import type { Field } from '../../../pack/catalogue/fields';
import { saveFields } from '../../../store/catalogue/colours';
import { Dialog, DialogButton } from '../../../ui/dialog';
import { Card } from '../../../ui/page';
import { Facts } from '../../../ui/table';
import { Form } from '../../common/controls';
import { text as common } from '../../common/messages';
import { text } from './catalogue-messages';
import { FieldsEditor } from './fields-editor';

interface FieldsProps {
  patternId: string;
  fields: Field[];
}

export function FieldFacts(props: { fields: Field[] }): JSX.Element {
  return <Facts rows={props.fields.map(({ name, value }) => [name, value])} />;
}

function FieldsDialog(props: FieldsProps & { onClose: () => void }): JSX.Element {
  const [fields, setFields] = createSignal(
    props.fields.length > 0 ? props.fields : [{ name: '', value: '' }],
  );
  return (
    <Dialog title={text().fields} onClose={props.onClose}>
      <Form submit={common().save} onSubmit={() => saveFields(props.patternId, fields()).then(props.onClose)}>
        <FieldsEditor fields={fields()} onFields={setFields} />
      </Form>
    </Dialog>
  );
}

export function EditFieldsButton(props: FieldsProps): JSX.Element {
  return (
    <DialogButton icon={ListPlus} opens={(close) => <FieldsDialog {...props} onClose={close} />}>
      {props.fields.length > 0 ? text().editFields : text().addField}
    </DialogButton>
  );
}

/** What the factory notes of a pattern, if anything. */
export function FieldsCard(props: { fields: Field[]; actions?: JSX.Element }): JSX.Element {
  return (
    <Show when={props.fields.length > 0}>
      <Card title={text().fields} actions={props.actions}>
        <FieldFacts fields={props.fields} />
      </Card>
    </Show>
  );
}
