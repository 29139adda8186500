import ScanSearch from 'lucide-solid/icons/scan-search';
import { createSignal, Show, type JSX } from 'solid-js';
import { engine } from '../../engine/bridge';
import { getPattern } from '../../store/library/patterns';
import type { ReferenceSummary } from '../../store/library/references';
import { showToast } from '../../ui/toast';
import { ActionButton } from '../common/controls';
import { createLive } from '../common/create-live';
import { createReferencePicture } from '../common/stored-photos';
import { CompareDialog, type Compared } from '../comparing/compare-dialog';
import { patternAddress } from './addresses';
import { text } from './messages';

/** As many as a scan has candidates, which is what fits a phone's width. */
const MOST_SHOWN = 5;

async function similarTo({ id, patternId }: ReferenceSummary): Promise<Compared[]> {
  const candidates = await engine.findSimilar({ referenceId: id });
  const others = candidates.filter((candidate) => candidate.patternId !== patternId).slice(0, MOST_SHOWN);
  const patterns = await Promise.all(others.map((candidate) => getPattern(candidate.patternId)));
  return patterns.flatMap((pattern, at) =>
    pattern ? { ...others[at]!, code: pattern.code, name: pattern.name } : [],
  );
}

export function FindSimilarButton(props: { reference: ReferenceSummary }): JSX.Element {
  const [similar, setSimilar] = createSignal<Compared[]>();
  const pattern = createLive(() => props.reference.patternId, getPattern);
  const picture = createReferencePicture(
    () => props.reference.id,
    () => props.reference.patternId,
  );
  const find = async (): Promise<void> => {
    const found = await similarTo(props.reference);
    if (found.length > 0) setSimilar(found);
    else showToast(text().noSimilar);
  };
  return (
    <>
      <ActionButton icon={ScanSearch} run={find}>
        {text().findSimilar}
      </ActionButton>
      <Show when={similar()} keyed>
        {(candidates) => (
          <CompareDialog
            title={text().similar}
            subject={{ picture: picture(), caption: pattern()?.code ?? '' }}
            candidates={candidates}
            addressOf={patternAddress}
            onClose={() => setSimilar()}
          />
        )}
      </Show>
    </>
  );
}
