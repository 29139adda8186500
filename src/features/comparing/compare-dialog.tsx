import { A } from '@solidjs/router';
import Palette from 'lucide-solid/icons/palette';
import ZoomIn from 'lucide-solid/icons/zoom-in';
import ZoomOut from 'lucide-solid/icons/zoom-out';
import { createMemo, createSignal, Show, type JSX } from 'solid-js';
import type { Candidate } from '../../matching/types';
import { patternThumbnail } from '../../store/library/patterns';
import { referenceImage } from '../../store/library/references';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { text as uiText } from '../../ui/messages';
import { Segments } from '../../ui/segments';
import { createZoom } from '../../ui/zoom';
import { SQUARE_SIDE } from '../../vision/pixels/square';
import { createLive } from '../common/create-live';
import styles from './comparing.module.css';
import { equalScale } from './even-grey';
import { GrainCanvas, type GrainProps } from './grain-canvas';
import { text } from './messages';

/** `scale` is how many times larger the grain is in the scan than in the reference. */
export type Compared = Candidate & { code: string; name: string; scale?: number };

interface CompareProps<Pattern extends Compared> {
  title?: string;
  /** What the patterns are compared with. */
  subject: Omit<GrainProps, 'enlargement'> & { caption: string };
  /** At least one, the nearest first. */
  candidates: Pattern[];
  /** The id of the pattern to begin with. */
  first?: string;
  /** Makes each caption a link. */
  addressOf?: (patternId: string) => string;
  /** Asks for a decision. Null is none of these. */
  onChoose?: (chosen: Pattern | null) => void;
  onClose: () => void;
}

/** A photo beside one candidate at a time, on the whole screen: in grey, at equal contrast and scale. */
export function CompareDialog<Pattern extends Compared>(props: CompareProps<Pattern>): JSX.Element {
  const [patternId, setPatternId] = createSignal(props.first);
  const [inColour, setInColour] = createSignal(false);
  const candidate = createMemo(
    () => props.candidates.find((each) => each.patternId === patternId()) ?? props.candidates[0]!,
  );
  // The caption and the button come with the picture, so that neither is ever about another pattern.
  const shown = createLive(candidate, async (pattern) => {
    const photo = await referenceImage(pattern.referenceId, 'photo');
    const picture = photo ?? (await patternThumbnail(pattern.patternId));
    return { pattern, picture, isSmall: !photo, ...equalScale([(photo && pattern.scale) ?? 1]) };
  });
  const pattern = (): Pattern => shown()?.pattern ?? candidate();
  const zoom = createZoom();
  const pane = (grain: () => GrainProps, alt: () => string, caption: JSX.Element): JSX.Element => (
    <figure class={styles.pane}>
      <div class={styles.frame}>
        <div ref={zoom.attach}>
          <GrainCanvas {...grain()} side={SQUARE_SIDE} inColour={inColour()} alt={alt()} />
        </div>
      </div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
  const name = (): JSX.Element => (
    <span class="truncate">
      <strong>{pattern().code}</strong> {pattern().name}
    </span>
  );
  const tools = (
    <>
      <IconButton
        variant={inColour() ? 'primary' : 'quiet'}
        icon={Palette}
        label={text().inColour}
        aria-pressed={inColour()}
        onClick={() => setInColour(!inColour())}
      />
      <IconButton icon={ZoomOut} label={uiText().zoomOut} onClick={zoom.zoomOut} />
      <IconButton icon={ZoomIn} label={uiText().zoomIn} onClick={zoom.zoomIn} />
    </>
  );
  return (
    <Dialog title={props.title ?? text().title} tools={tools} full onClose={props.onClose}>
      <div class={styles.compare}>
        <div class={styles.stage}>
          <div class={styles.panes}>
            {pane(
              () => ({ ...props.subject, enlargement: shown()?.scan ?? 1 }),
              () => props.subject.caption,
              <strong class="truncate">{props.subject.caption}</strong>,
            )}
            {pane(
              () => ({ picture: shown()?.picture, enlargement: shown()?.references[0] ?? 1 }),
              () => pattern().code,
              <Show when={props.addressOf} fallback={name()}>
                <A href={props.addressOf!(pattern().patternId)} onClick={() => props.onClose()}>
                  {name()}
                </A>
              </Show>,
            )}
          </div>
        </div>
        <div class={styles.controls}>
          <Show when={shown()?.isSmall}>
            <p class={`muted small ${styles.note}`}>{text().onlySmall}</p>
          </Show>
          <div class={styles.candidates} hidden={props.candidates.length < 2}>
            <Segments
              label={text().candidates}
              options={props.candidates.map(({ patternId: value, code }) => ({ value, label: code }))}
              value={candidate().patternId}
              onValue={setPatternId}
            />
          </div>
          <Show when={props.onChoose}>
            <div class={styles.decision}>
              <Button onClick={() => props.onChoose!(null)}>{text().noneOfThese}</Button>
              <Button variant="primary" onClick={() => props.onChoose!(pattern())}>
                {text().itIs(pattern().code)}
              </Button>
            </div>
          </Show>
        </div>
      </div>
    </Dialog>
  );
}
