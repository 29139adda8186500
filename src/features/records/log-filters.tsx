import Search from 'lucide-solid/icons/search';
import { Show, type JSX } from 'solid-js';
import type { Verdict } from '../../matching/types';
import type { Grade } from '../../pack/activity';
import type { LogFilter } from '../../store/records/log';
import { Button } from '../../ui/button';
import { DialogButton } from '../../ui/dialog';
import { SelectField, TextField, Toggle } from '../../ui/fields';
import { text as common } from '../common/messages';
import { PickerDialog } from '../patterns/pattern-picker';
import styles from './log.module.css';
import { text } from './messages';
import { DeviceField } from './parts';

function PatternField(props: { code: string | undefined; onCode: (code?: string) => void }): JSX.Element {
  const shown = (): string => props.code ?? text().anyPattern;
  const pick = (close: () => void): JSX.Element => {
    const choose = (code?: string): void => {
      close();
      props.onCode(code);
    };
    return (
      <PickerDialog title={text().pattern} onPick={({ code }) => choose(code)} onClose={close}>
        <Button onClick={() => choose()}>{text().anyPattern}</Button>
      </PickerDialog>
    );
  };
  return (
    <div class={styles.patternField}>
      <span aria-hidden="true">{text().pattern}</span>
      <DialogButton icon={Search} aria-label={`${text().pattern}: ${shown()}`} opens={pick}>
        <span class="truncate">{shown()}</span>
      </DialogButton>
    </div>
  );
}

export function LogFilters(props: { filter: LogFilter; onFilter: (filter: LogFilter) => void }): JSX.Element {
  const change = (changes: LogFilter): void => props.onFilter({ ...props.filter, ...changes });
  const dateField = (end: 'from' | 'to'): JSX.Element => (
    <TextField
      label={text()[end]}
      type="date"
      max="9999-12-31"
      value={props.filter[end] ?? ''}
      onValue={(day) => change({ [end]: day || undefined })}
    />
  );
  return (
    <div class={styles.filters}>
      <TextField
        label={text().order}
        type="search"
        autocomplete="off"
        value={props.filter.order ?? ''}
        onValue={(order) => change({ order: order || undefined })}
      />
      <SelectField<Grade | ''>
        label={text().grade}
        options={{ '': text().anyGrade, ...common().grade }}
        value={props.filter.grade ?? ''}
        onValue={(grade) => change({ grade: grade || undefined })}
      />
      <PatternField code={props.filter.pattern} onCode={(pattern) => change({ pattern })} />
      <SelectField<Verdict | ''>
        label={text().verdict}
        options={{ '': text().anyVerdict, ...common().verdict }}
        value={props.filter.verdict ?? ''}
        onValue={(verdict) => change({ verdict: verdict || undefined })}
      />
      {dateField('from')}
      {dateField('to')}
      <DeviceField value={props.filter.device} onValue={(device) => change({ device })} />
      <Toggle
        label={text().alarmsOnly}
        value={props.filter.alarms ?? false}
        onValue={(alarms) => change({ alarms })}
      />
      <Show when={props.filter.correctedFrom}>
        {(code) => (
          <Toggle
            label={text().correctedFrom(code())}
            value
            onValue={() => change({ correctedFrom: undefined })}
          />
        )}
      </Show>
    </div>
  );
}
