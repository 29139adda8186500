import Plus from 'lucide-solid/icons/plus';
import X from 'lucide-solid/icons/x';
import { Index, type JSX } from 'solid-js';
import type { Field } from '../../../pack/catalogue/fields';
import { TEXT_LIMITS } from '../../../pack/limits';
import { Button, IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import styles from './catalogue.module.css';
import { text } from './catalogue-messages';

export function FieldsEditor(props: { fields: Field[]; onFields: (fields: Field[]) => void }): JSX.Element {
  const change = (index: number, changes: Partial<Field>): void =>
    props.onFields(props.fields.map((field, at) => (at === index ? { ...field, ...changes } : field)));
  return (
    <div class="stack-tight">
      <Index each={props.fields}>
        {(field, index) => (
          <div class={styles.fieldRow}>
            <TextField
              label={text().fieldName}
              hideLabel={index > 0}
              placeholder={text().fieldExample}
              maxLength={TEXT_LIMITS.name}
              required={field().value.trim() !== ''}
              value={field().name}
              onValue={(name) => change(index, { name })}
            />
            <TextField
              label={text().fieldValue}
              hideLabel={index > 0}
              maxLength={TEXT_LIMITS.notes}
              value={field().value}
              onValue={(value) => change(index, { value })}
            />
            <IconButton
              icon={X}
              label={text().removeField(field().name)}
              onClick={() => props.onFields(props.fields.filter((_, at) => at !== index))}
            />
          </div>
        )}
      </Index>
      <Button
        variant="quiet"
        icon={Plus}
        onClick={() => props.onFields([...props.fields, { name: '', value: '' }])}
      >
        {text().addField}
      </Button>
    </div>
  );
}
