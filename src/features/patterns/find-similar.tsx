import ScanSearch from 'lucide-solid/icons/scan-search';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { engine } from '../../engine/bridge';
import { formatScore } from '../../i18n/format';
import type { Candidate } from '../../matching/types';
import type { ReferenceSummary } from '../../store/library/references';
import { Dialog } from '../../ui/dialog';
import { ActionButton } from '../common/controls';
import { CaptionedPhoto } from './captioned-photo';
import { text } from './messages';
import styles from './tiles.module.css';

export function FindSimilarButton(props: { reference: ReferenceSummary }): JSX.Element {
  const [similar, setSimilar] = createSignal<Candidate[]>();
  const find = async (): Promise<void> => {
    const candidates = await engine.findSimilar({ referenceId: props.reference.id });
    setSimilar(candidates.filter(({ patternId }) => patternId !== props.reference.patternId));
  };
  return (
    <>
      <ActionButton icon={ScanSearch} run={find}>
        {text().findSimilar}
      </ActionButton>
      <Show when={similar()}>
        {(candidates) => (
          <Dialog title={text().similar} wide onClose={() => setSimilar()}>
            <p class="muted">{candidates().length > 0 ? text().similarLead : text().noSimilar}</p>
            <ol class={`plain-list ${styles.tiles}`}>
              <For each={candidates()}>
                {(like) => (
                  <li>
                    <CaptionedPhoto {...like} caption={text().score(formatScore(like.score))} />
                  </li>
                )}
              </For>
            </ol>
          </Dialog>
        )}
      </Show>
    </>
  );
}
