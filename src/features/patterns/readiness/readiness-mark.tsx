import Check from 'lucide-solid/icons/check';
import ImagePlus from 'lucide-solid/icons/image-plus';
import Palette from 'lucide-solid/icons/palette';
import Shuffle from 'lucide-solid/icons/shuffle';
import { Show, type JSX } from 'solid-js';
import { Dynamic } from 'solid-js/web';
import type { Icon } from '../../../ui/types';
import type { Readiness } from './readiness';
import styles from './readiness.module.css';
import { TONES, wordsOf } from './wording';

const ICONS: Record<Readiness['state'], Icon> = {
  untaught: ImagePlus,
  confused: Shuffle,
  'needs-dye': Palette,
  ready: Check,
};

/** One line on a tile. It keeps its place while `of` is unknown, so that the grid does not jump. */
export function ReadinessMark(props: { of: Readiness | undefined }): JSX.Element {
  return (
    <span class={`small ${styles.mark}`} data-tone={props.of && TONES[props.of.state]}>
      <Show when={props.of}>
        {(readiness) => (
          <>
            <Dynamic component={ICONS[readiness().state]} size={16} aria-hidden="true" />
            {wordsOf(readiness())}
          </>
        )}
      </Show>
    </span>
  );
}
