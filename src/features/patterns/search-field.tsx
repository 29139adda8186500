import type { JSX } from 'solid-js';
import { TextField } from '../../ui/fields';
import { text } from './messages';

export function SearchField(props: {
  query: string;
  onQuery: (query: string) => void;
  onEnter?: () => void;
}): JSX.Element {
  const enter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    // The field may stand inside someone else's form.
    event.preventDefault();
    props.onEnter?.();
  };
  return (
    <TextField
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
  );
}
