import type { ComponentProps, JSX } from 'solid-js';
import type { PatternSummary } from '../../store/library/patterns';
import { onBarcode } from '../../ui/barcode';
import { TextField } from '../../ui/fields';
import { GrowingList } from '../../ui/keyed';
import type { Barcode } from '../../ui/reader-keys';
import { CodeCameraButton } from '../codes/code-camera';
import { asPatternCode } from '../codes/own-codes';
import { text } from './messages';

export function SearchField(props: {
  query: string;
  onQuery: (query: string) => void;
  /** Called for Enter and for a barcode, with the ways in which the text may have been meant. */
  onCode?: (spellings: string[]) => void;
}): JSX.Element {
  let field!: HTMLInputElement;
  const read = (barcode: Barcode): void => {
    const { text: code, spellings } = asPatternCode(barcode);
    props.onQuery(code);
    props.onCode?.(spellings);
  };
  onBarcode(read, () => field);
  const enter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    // The field may stand inside someone else's form.
    event.preventDefault();
    // So that a reader too slow to be known as one replaces its last code.
    field.select();
    props.onCode?.([props.query]);
  };
  return (
    <div class="row">
      <TextField
        class="grow"
        ref={field}
        type="search"
        label={text().search}
        hideLabel
        placeholder={text().searchHint}
        autocomplete="off"
        autocorrect="off"
        spellcheck={false}
        value={props.query}
        onValue={props.onQuery}
        onKeyDown={enter}
      />
      <CodeCameraButton onCode={read} />
    </div>
  );
}

type Listed = Pick<ComponentProps<typeof GrowingList<PatternSummary>>, 'items' | 'class' | 'children'>;

/** What a search has found. A new `query` starts at the top again. */
export function FoundPatterns(props: Listed & { query: string }): JSX.Element {
  return (
    <GrowingList
      {...props}
      keyOf={({ id }) => id}
      step={24}
      onScroll
      resetOn={props.query}
      label={text().patterns}
    />
  );
}
