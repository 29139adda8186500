import Palette from 'lucide-solid/icons/palette';
import { createSignal, Show, type JSX } from 'solid-js';
import type { Jpeg } from '../../../common/bytes';
import { engine } from '../../../engine/bridge';
import type { Correction } from '../../../pack/activity';
import { colourLabel, findColour, type PatternColour } from '../../../pack/catalogue/colours';
import { readCatalogue, setSwatch } from '../../../store/catalogue/colours';
import { getPlannedLine } from '../../../store/catalogue/planned-lines';
import { Button } from '../../../ui/button';
import { ConfirmDialog } from '../../../ui/dialog';
import { showToast } from '../../../ui/toast';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text } from './messages';
import { patternOf } from './pattern-of';

interface OrderedColour {
  patternId: string;
  colour: PatternColour;
}

/** The planned line knows its colour even after that has got another code. */
async function orderedColour({ approvedFor, corrected }: Correction): Promise<OrderedColour | undefined> {
  const pattern = approvedFor && (await patternOf(corrected));
  if (!pattern) return undefined;
  const { line, colourCode } = approvedFor;
  const planned = line === undefined ? undefined : await getPlannedLine(line);
  const code = planned?.colour?.code ?? colourCode;
  const colour = code && findColour((await readCatalogue(pattern.id)).colours, code);
  return colour ? { patternId: pattern.id, colour } : undefined;
}

/** Makes an approved piece the swatch of its order's colour. It shows only if the order named a listed colour. */
export function SwatchButton(props: { correction: Correction; photo: Jpeg }): JSX.Element {
  const ordered = createLive(() => props.correction, orderedColour);
  const [isAsking, setAsking] = createSignal(false);
  const use = createAction(async ({ patternId, colour }: OrderedColour) => {
    setAsking(false);
    const file = new Blob([props.photo], { type: 'image/jpeg' });
    const { photo, thumbnail, embedding } = await engine.prepareReference(file);
    await setSwatch(patternId, colour.id, { photo, thumbnail, dye: embedding.colour });
    showToast(text().swatchSet(colourLabel(colour)));
  });
  return (
    <Show when={ordered()}>
      {(found) => (
        <>
          <Button
            icon={Palette}
            busy={use.pending()}
            onClick={() => (found().colour.swatch ? setAsking(true) : void use.run(found()))}
          >
            {text().useAsSwatch(colourLabel(found().colour))}
          </Button>
          <Show when={isAsking()}>
            <ConfirmDialog
              title={text().replaceSwatch(colourLabel(found().colour))}
              confirm={text().replace}
              onConfirm={() => void use.run(found())}
              onClose={() => setAsking(false)}
            >
              <p>{text().replaceSwatchHelp}</p>
            </ConfirmDialog>
          </Show>
        </>
      )}
    </Show>
  );
}
