import ScanLine from 'lucide-solid/icons/scan-line';
import type { JSX } from 'solid-js';
import { ButtonLink } from '../../ui/button';
import { EmptyState } from '../../ui/notice';
import { text } from './messages';

export function NoScans(props: { title: string }): JSX.Element {
  return (
    <EmptyState
      icon={ScanLine}
      title={props.title}
      actions={
        <ButtonLink href="/match" variant="primary">
          {text().scan}
        </ButtonLink>
      }
    >
      {text().noScansHelp}
    </EmptyState>
  );
}
