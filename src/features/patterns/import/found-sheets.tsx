import { useNavigate } from '@solidjs/router';
import { For, type JSX } from 'solid-js';
import { withoutBidiControls } from '../../../common/bidi';
import { nameOf, type Collection } from '../../../pack/import/collection';
import { Notice } from '../../../ui/notice';
import { ActionButton } from '../../common/controls';
import { handOverFile } from '../../common/handed-file';
import { text } from './messages';

const SHEETS_PAGE = '/admin/sheets';

/** With more, the folder holds office work too, and the rest are listed as skipped. */
export const MOST_SHEETS_OFFERED = 3;

/** Offers the sheets that lie among the photos. They may list the patterns and their colours. */
export function FoundSheets(props: {
  collection: Collection;
  paths: string[];
  onLeave: () => void;
}): JSX.Element {
  const navigate = useNavigate();
  const open = async (path: string): Promise<void> => {
    handOverFile(SHEETS_PAGE, await props.collection.files.get(path)!());
    props.onLeave();
    navigate(SHEETS_PAGE);
  };
  return (
    <For each={props.paths}>
      {(path) => (
        <Notice
          title={text().sheetFound(withoutBidiControls(nameOf(path)))}
          actions={<ActionButton run={() => open(path)}>{text().openSheet}</ActionButton>}
        >
          {text().sheetFoundLead}
        </Notice>
      )}
    </For>
  );
}
