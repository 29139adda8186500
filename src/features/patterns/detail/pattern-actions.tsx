import { useNavigate } from '@solidjs/router';
import Merge from 'lucide-solid/icons/merge';
import Pencil from 'lucide-solid/icons/pencil';
import Split from 'lucide-solid/icons/split';
import Trash from 'lucide-solid/icons/trash';
import { createSignal, For, Show, type JSX } from 'solid-js';
import {
  deletePattern,
  listMergedPatterns,
  unmergePattern,
  updatePattern,
  type PatternSummary,
} from '../../../store/library/patterns';
import { DialogButton } from '../../../ui/dialog';
import { showToast } from '../../../ui/toast';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text as common } from '../../common/messages';
import { MergeDialog } from '../merge-dialog';
import { text as patternsText } from '../messages';
import { PatternFormDialog } from '../pattern-form';
import { text as teachingText } from '../teaching/messages';
import { text } from './messages';

function EditDialog(props: { pattern: PatternSummary; onClose: () => void }): JSX.Element {
  const [intoId, setIntoId] = createSignal<string>();
  const merge = (): JSX.Element => (
    <MergeDialog fromId={props.pattern.id} intoId={intoId()} onClose={props.onClose} />
  );
  return (
    <Show when={!intoId()} fallback={merge()}>
      <PatternFormDialog
        title={text().editTitle}
        confirm={common().save}
        initial={props.pattern}
        save={(details) => updatePattern(props.pattern.id, details).then(props.onClose)}
        whenTaken={{ label: teachingText().mergeInto, run: setIntoId }}
        onClose={props.onClose}
      />
    </Show>
  );
}

export function PatternActions(props: { pattern: PatternSummary }): JSX.Element {
  const navigate = useNavigate();
  const merged = createLive(() => props.pattern.id, listMergedPatterns);
  const part = (id: string, code: string): Promise<void> =>
    unmergePattern(id).then(() => showToast(text().unmerged(code)));
  const remove = async ({ id, code }: PatternSummary): Promise<void> => {
    offerUndo(text().deleted(code), await deletePattern(id));
    navigate('/admin/patterns', { replace: true });
  };
  return (
    <>
      <For each={merged()}>
        {({ id, code }) => (
          <div class="row">
            <p class="muted">{text().mergedHere(code)}</p>
            <ActionButton variant="quiet" icon={Split} run={() => part(id, code)}>
              {text().unmerge(code)}
            </ActionButton>
          </div>
        )}
      </For>
      <div class="row">
        <DialogButton icon={Pencil} opens={(close) => <EditDialog pattern={props.pattern} onClose={close} />}>
          {text().edit}
        </DialogButton>
        <DialogButton
          icon={Merge}
          opens={(close) => <MergeDialog fromId={props.pattern.id} onClose={close} />}
        >
          {patternsText().merge}
        </DialogButton>
        <ActionButton variant="danger" icon={Trash} run={() => remove(props.pattern)}>
          {text().deletePattern}
        </ActionButton>
      </div>
    </>
  );
}
