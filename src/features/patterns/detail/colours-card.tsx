import { createSignal, Show, type JSX } from 'solid-js';
import type { PatternColour } from '../../../pack/catalogue/colours';
import type { PatternSummary } from '../../../store/library/patterns';
import { ForId, GrowingList } from '../../../ui/keyed';
import { Card } from '../../../ui/page';
import { SwatchPhoto } from '../../common/swatch-photo';
import styles from '../tiles.module.css';
import { text } from './catalogue-messages';
import { ColourDialog } from './colour-dialog';
import { AddColourButton } from './colour-form';

/** The colours in which a pattern is sold, if it lists any. */
export function ColoursCard(props: {
  pattern: PatternSummary;
  colours: PatternColour[];
  editable: boolean;
}): JSX.Element {
  const [openId, setOpenId] = createSignal<string>();
  return (
    <Show when={props.colours.length > 0}>
      <Card
        title={text().colours}
        actions={props.editable && <AddColourButton patternId={props.pattern.id} />}
      >
        <GrowingList items={props.colours} keyOf={({ id }) => id} step={30} class={styles.smallTiles}>
          {(colour) => (
            <button type="button" class={styles.tile} onClick={() => setOpenId(colour().id)}>
              <SwatchPhoto swatch={colour().swatch} />
              <strong>{colour().code}</strong>
              <span class="small">{colour().name}</span>
              <Show when={!colour().swatch}>
                <span class="muted small">{text().noSwatch}</span>
              </Show>
            </button>
          )}
        </GrowingList>
        <ForId of={props.colours.find(({ id }) => id === openId())}>
          {(colour) => (
            <ColourDialog
              pattern={props.pattern}
              colour={colour()}
              editable={props.editable}
              onClose={() => setOpenId()}
            />
          )}
        </ForId>
      </Card>
    </Show>
  );
}
