import { createMemo, For, type JSX } from 'solid-js';
import type { Jpeg } from '../../../common/bytes';
import type { Mask } from '../../../common/mask';
import type { NamedCandidate } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { text as uiText } from '../../../ui/messages';
import { PhotoOpener } from '../../../ui/zoomable-photo';
import { createReferencePicture } from '../../common/stored-photos';
import type { Compared } from '../../comparing/compare-dialog';
import { equalScale } from '../../comparing/even-grey';
import { GrainCanvas, type GrainProps } from '../../comparing/grain-canvas';
import { text as comparingText } from '../../comparing/messages';
import { text } from './messages';
import styles from './result-view.module.css';

/** Twice the usual width of such a photo on a tablet. */
const SMALL_SIDE = 320;

/** A photo above the button that decides for it. */
export function Contender(props: {
  caption: string;
  name?: string;
  photo: JSX.Element;
  children?: JSX.Element;
}): JSX.Element {
  return (
    <div class={styles.contender} role={props.name ? 'group' : undefined} aria-label={props.name}>
      <figure>
        {props.photo}
        <figcaption class="truncate">{props.caption}</figcaption>
      </figure>
      {props.children}
    </div>
  );
}

function GreyPhoto(props: GrainProps & { alt: string; onOpen: () => void }): JSX.Element {
  return (
    <PhotoOpener label={uiText().zoom(props.alt)} disabled={!props.picture} onOpen={props.onOpen}>
      <GrainCanvas {...props} side={SMALL_SIDE} />
    </PhotoOpener>
  );
}

interface GreyContendersProps {
  photo: Jpeg | undefined;
  mask: Mask | null;
  contenders: Compared[];
  onCompare: (patternId?: string) => void;
  /** Absent for an answer that has no row to decide. */
  onChoose?: (chosen: NamedCandidate | null) => void;
}

/** The patterns that a "not sure" is between. They are grey, or the worker would choose by the dye. */
export function GreyContenders(props: GreyContendersProps): JSX.Element {
  const enlargements = createMemo(() => equalScale(props.contenders.map(({ scale }) => scale ?? 1)));
  const scanned = (
    <GreyPhoto
      picture={props.photo}
      mask={props.mask}
      enlargement={enlargements().scan}
      alt={text().yourScan}
      onOpen={() => props.onCompare()}
    />
  );
  const contender = (candidate: Compared, place: () => number): JSX.Element => {
    const picture = createReferencePicture(
      () => candidate.referenceId,
      () => candidate.patternId,
    );
    const photo = (
      <GreyPhoto
        picture={picture()}
        enlargement={enlargements().references[place()] ?? 1}
        alt={text().reference(candidate.code)}
        onOpen={() => props.onCompare(candidate.patternId)}
      />
    );
    return (
      <Contender caption={candidate.code} name={candidate.code} photo={photo}>
        {props.onChoose && <Button onClick={() => props.onChoose!(candidate)}>{text().thisOne}</Button>}
      </Contender>
    );
  };
  return (
    <>
      <Contender caption={text().yourScan} photo={scanned}>
        {props.onChoose && (
          <Button onClick={() => props.onChoose!(null)}>{comparingText().noneOfThese}</Button>
        )}
      </Contender>
      <For each={props.contenders}>{contender}</For>
    </>
  );
}
