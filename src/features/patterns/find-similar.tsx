import ScanSearch from 'lucide-solid/icons/scan-search';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { engine } from '../../engine/bridge';
import type { SimilarTo } from '../../engine/types';
import { formatScore } from '../../i18n/format';
import type { Candidate } from '../../matching/types';
import { Button, type ButtonProps } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { createAction } from '../common/create-action';
import { CaptionedPhoto } from './captioned-photo';
import { text } from './messages';
import styles from './tiles.module.css';

interface FindSimilarProps extends Pick<ButtonProps, 'variant' | 'class'> {
  of: SimilarTo;
  /** The id of a pattern that is left out of the answer. */
  except?: string;
}

export function FindSimilarButton(props: FindSimilarProps): JSX.Element {
  const [similar, setSimilar] = createSignal<Candidate[]>();
  const finding = createAction(async () => {
    const candidates = await engine.findSimilar(props.of);
    setSimilar(candidates.filter(({ patternId }) => patternId !== props.except));
  });
  return (
    <>
      <Button
        variant={props.variant}
        class={props.class}
        icon={ScanSearch}
        busy={finding.pending()}
        onClick={() => void finding.run()}
      >
        {text().findSimilar}
      </Button>
      <Show when={similar()}>
        {(candidates) => (
          <Dialog title={text().similar} wide onClose={() => setSimilar()}>
            <p class="muted">{candidates().length > 0 ? text().similarLead : text().noSimilar}</p>
            <ol class={`plain-list ${styles.tiles}`}>
              <For each={candidates()}>
                {({ patternId, referenceId, score }) => (
                  <li>
                    <CaptionedPhoto
                      patternId={patternId}
                      referenceId={referenceId}
                      caption={text().score(formatScore(score))}
                    />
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
