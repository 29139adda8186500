import Check from 'lucide-solid/icons/check';
import LayoutGrid from 'lucide-solid/icons/layout-grid';
import Palette from 'lucide-solid/icons/palette';
import { createMemo, createSignal, For, Show, type JSX } from 'solid-js';
import type { Colour } from '../../../common/embedding';
import { colourLabel, type PatternColour } from '../../../pack/catalogue/colours';
import { readCatalogue } from '../../../store/catalogue/colours';
import { getPattern } from '../../../store/library/patterns';
import { ButtonLink } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { Facts } from '../../../ui/table';
import { createLive } from '../../common/create-live';
import { SwatchPhoto } from '../../common/swatch-photo';
import { patternAddress } from '../../patterns/addresses';
import { LabelButton } from '../../printing/label';
import styles from './matched-pattern.module.css';
import { text } from './messages';
import { nearestColours } from './nearest-colours';
import resultStyles from './result-view.module.css';

interface MatchedProps {
  patternId: string;
  /** The piece's own dye. */
  dye: Colour | null | undefined;
  /** The one that a person tapped. The app never chooses. */
  colour: PatternColour | undefined;
  onColour: (colour: PatternColour | undefined) => void;
}

function ColourChoice(props: MatchedProps & { colours: PatternColour[] }): JSX.Element {
  const [listing, setListing] = createSignal(false);
  const nearest = createMemo(() => nearestColours(props.colours, props.dye));
  const isChosen = ({ id }: PatternColour): boolean => id === props.colour?.id;
  const offered = (): PatternColour[] =>
    !props.colour || nearest().some(isChosen) ? nearest() : [...nearest().slice(0, 2), props.colour];
  const choice = (colour: PatternColour): JSX.Element => (
    <button
      type="button"
      class={styles.colour}
      aria-pressed={isChosen(colour)}
      onClick={() => {
        props.onColour(isChosen(colour) ? undefined : colour);
        setListing(false);
      }}
    >
      <SwatchPhoto swatch={colour.swatch} />
      <Check class={styles.tick} aria-hidden="true" />
      {colourLabel(colour)}
    </button>
  );
  return (
    <div class="stack-tight" role="group" aria-label={text().whichColour}>
      <strong class="small">{text().whichColour}</strong>
      <div class={styles.offered}>
        <For each={offered()}>{choice}</For>
        <Show when={offered().length < props.colours.length}>
          <button type="button" class={styles.colour} onClick={() => setListing(true)}>
            <Palette class={styles.all} aria-hidden="true" />
            {text().allColours}
          </button>
        </Show>
      </div>
      <Show when={listing()}>
        <Dialog title={text().whichColour} wide onClose={() => setListing(false)}>
          <div class={styles.listed}>
            <For each={props.colours}>{choice}</For>
          </div>
        </Dialog>
      </Show>
    </div>
  );
}

/** What a worker does with a match: finds its shelf, says its colour, and prints its label. */
export function MatchedPattern(props: MatchedProps): JSX.Element {
  const found = createLive(
    () => props.patternId,
    async (id) => {
      const [pattern, catalogue] = await Promise.all([getPattern(id), readCatalogue(id)]);
      return pattern && { ...pattern, ...catalogue };
    },
  );
  return (
    <Show when={found()}>
      {(pattern) => {
        // A colour's own shelf takes the place of the pattern's.
        const fields = (): [string, string][] => [
          ...new Map(
            [...pattern().fields, ...(props.colour?.fields ?? [])].map(({ name, value }) => [name, value]),
          ),
        ];
        return (
          <>
            <Show when={fields().length > 0}>
              <Facts compact rows={fields()} />
            </Show>
            <Show when={pattern().colours.length > 0}>
              <ColourChoice {...props} colours={pattern().colours} />
            </Show>
            <div class={resultStyles.actions}>
              <LabelButton pattern={pattern()} colour={props.colour} />
              <ButtonLink href={patternAddress(pattern().id)} icon={LayoutGrid}>
                {text().openPattern}
              </ButtonLink>
            </div>
          </>
        );
      }}
    </Show>
  );
}
