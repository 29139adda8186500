import type { JSX } from 'solid-js';
import { NeedsLibrary } from '../needs-library';
import { BatchScreen } from './batch-screen';
import { takeHandedOver } from './hand-over';
import { text } from './messages';

export default function BatchPage(): JSX.Element {
  const files = takeHandedOver();
  return (
    <NeedsLibrary>
      <BatchScreen title={text().title} files={files} empty={text().empty} emptyHelp={text().emptyHelp} />
    </NeedsLibrary>
  );
}
