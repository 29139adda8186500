import { Match, Show, Switch, type JSX } from 'solid-js';
import type { Jpeg } from '../../../common/bytes';
import { personSaid, reasonOf } from '../../../pack/grade';
import type { NamedCandidate, Scan } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { ZoomablePhoto } from '../../../ui/zoomable-photo';
import { MaskShade } from '../../capture/mask-shade';
import { ReferencePhoto, ScanThumbnail } from '../../common/stored-photos';
import { Contender } from './contenders';
import { text } from './messages';
import styles from './result-view.module.css';

interface ColourPairProps {
  scan: Scan;
  photo: Jpeg | undefined;
  /** Asks whether the two have the same colour. */
  onColour?: (isSame: boolean) => void;
}

/** The scan beside what its answer rests on: the approved piece, or a pattern's reference. */
export function ColourPair(props: ColourPairProps): JSX.Element {
  const restsOnApproved = (): boolean => {
    const reason = reasonOf(props.scan);
    return reason === 'colour' || reason === 'shade' || (reason === null && Boolean(props.scan.byApproved));
  };
  const pattern = (): Omit<NamedCandidate, 'name' | 'score'> | undefined => {
    const said = personSaid(props.scan);
    if (!said) return props.scan.candidates[0];
    const named = props.scan.candidates.find(({ patternId }) => patternId === said.patternId);
    return named ?? { ...said, referenceId: '' };
  };
  const scanned = (
    <div class={styles.scanned}>
      <ZoomablePhoto picture={props.photo ?? props.scan.thumbnail} alt={text().yourScan} />
      <MaskShade mask={props.scan.mask} />
    </div>
  );
  return (
    <>
      <Contender caption={text().yourScan} photo={scanned}>
        <Show when={props.onColour}>
          <Button onClick={() => props.onColour!(false)}>{text().otherColour}</Button>
        </Show>
      </Contender>
      <Switch>
        <Match when={restsOnApproved()}>
          <Contender
            caption={text().ordersColour}
            photo={<ScanThumbnail scanId={props.scan.colourSample} alt={text().ordersColour} />}
          >
            <Show when={props.onColour}>
              <Button variant="primary" onClick={() => props.onColour!(true)}>
                {text().sameColour}
              </Button>
            </Show>
          </Contender>
        </Match>
        <Match when={pattern()}>
          {(named) => (
            <Contender
              caption={named().code}
              photo={<ReferencePhoto {...named()} alt={text().reference(named().code)} />}
            />
          )}
        </Match>
      </Switch>
    </>
  );
}
