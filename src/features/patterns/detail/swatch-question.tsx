import Check from 'lucide-solid/icons/check';
import { For, Show, type JSX } from 'solid-js';
import { colourLabel, type PatternColour } from '../../../pack/catalogue/colours';
import { setSwatch, setSwatchToReference } from '../../../store/catalogue/colours';
import type { PatternSummary } from '../../../store/library/patterns';
import { listReferences, type ReferenceSummary } from '../../../store/library/references';
import { Card } from '../../../ui/page';
import { ActionButton } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { text } from './catalogue-messages';

/** While a pattern is taught: one tap makes the newest photo the swatch of a listed colour. */
export function SwatchQuestion(props: { pattern: PatternSummary; colours: PatternColour[] }): JSX.Element {
  const countAtFirst = props.pattern.referenceCount;
  const references = createLive(() => props.pattern.id, listReferences);
  const newest = (): ReferenceSummary | undefined => references()?.slice(countAtFirst).at(-1);
  const isChosen = ({ swatch }: PatternColour): boolean => swatch?.hash === newest()?.hash;
  const choose = async (colour: PatternColour): Promise<void> => {
    // A second tap corrects the first: one photo shows one colour.
    const mistaken = props.colours.find((other) => other.id !== colour.id && isChosen(other));
    await setSwatchToReference(colour.id, newest()!.id);
    if (mistaken) await setSwatch(props.pattern.id, mistaken.id, null);
  };
  return (
    <Show when={props.colours.length > 0 && newest()}>
      <Card title={text().whichColour} lead={text().whichColourLead}>
        <div class="row">
          <For each={props.colours}>
            {(colour) => (
              <ActionButton
                icon={isChosen(colour) ? Check : undefined}
                aria-pressed={isChosen(colour)}
                run={() => choose(colour)}
              >
                {colourLabel(colour)}
              </ActionButton>
            )}
          </For>
        </div>
      </Card>
    </Show>
  );
}
