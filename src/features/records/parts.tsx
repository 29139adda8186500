import ScanLine from 'lucide-solid/icons/scan-line';
import { Show, type JSX } from 'solid-js';
import { listLogDevices } from '../../store/records/log';
import { SelectField } from '../../ui/fields';
import { EmptyState } from '../../ui/notice';
import { createLive } from '../common/create-live';
import { text } from './messages';

export function NoScans(props: { title: string }): JSX.Element {
  return (
    <EmptyState icon={ScanLine} title={props.title} way={['/match', text().scan]}>
      {text().noScansHelp}
    </EmptyState>
  );
}

interface DeviceFieldProps {
  value: string | undefined;
  onValue: (device: string | undefined) => void;
  hideLabel?: boolean;
}

/** Appears once the log holds the scans of more than one device. */
export function DeviceField(props: DeviceFieldProps): JSX.Element {
  const known = createLive(listLogDevices);
  const devices = (): string[] => [...new Set([...(known() ?? []), ...(props.value ? [props.value] : [])])];
  return (
    <Show when={devices().length > 1 || props.value}>
      <SelectField
        label={text().device}
        hideLabel={props.hideLabel}
        options={[
          { value: '', label: text().allDevices },
          ...devices().map((value) => ({ value, label: value })),
        ]}
        value={props.value ?? ''}
        onValue={(device) => props.onValue(device || undefined)}
      />
    </Show>
  );
}
