import type { JSX } from 'solid-js';
import { Page } from '../../../ui/page';
import { PatternFacts } from './pattern-facts';
import { PatternFromAddress } from './pattern-from-address';
import { ReferenceGallery } from './reference-gallery';

export default function CatalogueEntryPage(): JSX.Element {
  return (
    <PatternFromAddress library="/catalogue">
      {(pattern) => (
        <Page title={pattern().code} lead={pattern().name} back="/catalogue">
          <PatternFacts pattern={pattern()} />
          <ReferenceGallery pattern={pattern()} />
        </Page>
      )}
    </PatternFromAddress>
  );
}
