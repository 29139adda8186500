import { createMemo, createSignal, Match, Show, Switch, type JSX } from 'solid-js';
import type { Words } from '../../../pack/activity';
import { personSaid, reasonOf } from '../../../pack/grade';
import type { NamedCandidate, Scan } from '../../../piece/types';
import { getScan } from '../../../store/records/scans';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { ZoomablePhoto } from '../../../ui/zoomable-photo';
import { LeatherShade } from '../../capture/leather-shade';
import { createLive } from '../../common/create-live';
import { ReferencePhoto } from '../../common/stored-photos';
import { CorrectButton } from '../../records/corrections/correct-button';
import { saveWords } from '../record-scan';
import { ColourSample } from './colour-sample';
import { Contenders } from './contenders';
import { createScanPhoto } from './create-scan-photo';
import { text } from './messages';
import { ResultDetails } from './result-details';
import styles from './result-view.module.css';
import { VerdictBanner } from './verdict-banner';

interface ResultProps {
  scan: Scan;
  past?: boolean;
  extra?: boolean;
  onTouch?: () => void;
  /** The screen's own next steps. */
  children?: JSX.Element;
}

/** The answer, the scan beside what it was compared with, and the next step. */
export function ResultView(props: ResultProps): JSX.Element {
  const [picked, setPicked] = createSignal<NamedCandidate>();
  const [detailed, setDetailed] = createSignal(false);
  const reason = createMemo(() => reasonOf(props.scan));
  const compared = (): NamedCandidate | undefined => {
    const said = personSaid(props.scan);
    const named = props.scan.candidates.find(({ patternId }) => patternId === said?.patternId);
    return (
      picked() ??
      named ??
      (said ? { ...said, name: '', referenceId: '', score: 0 } : props.scan.candidates[0])
    );
  };
  const counts = (): boolean => !props.scan.uncounted && !props.scan.undone;
  const isOpen = (): boolean =>
    counts() &&
    props.scan.verdict === 'uncertain' &&
    !props.scan.twoPieces &&
    reason() !== 'colour' &&
    personSaid(props.scan) === undefined;
  const isAboutColour = (): boolean => reason() === 'colour' || reason() === 'shade';
  const asksColour = (): boolean => counts() && isAboutColour() && props.scan.colourAccepted === undefined;
  const asksIfOne = (): boolean =>
    counts() && reason() === 'two-pieces' && props.scan.verdict === 'uncertain';
  const isDecided = (): boolean =>
    props.scan.colourAccepted !== undefined ||
    (props.scan.chosen !== undefined && props.scan.correction === undefined);
  const photo = createScanPhoto(() => props.scan);
  // A log that cannot be read must not take the answer off the screen.
  const record = createLive(
    () => props.scan.id,
    (id) => getScan(id).catch(() => undefined),
  );
  const say = (words: Words): void => void saveWords(props.scan, words);
  let photos!: HTMLDivElement;
  const compare = (candidate: NamedCandidate): void => {
    setPicked(candidate);
    photos.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  };
  const correct = (): JSX.Element => (
    <Show when={record()}>{(row) => <CorrectButton scan={row()} photo={photo()} />}</Show>
  );
  return (
    <section
      class={styles.result}
      aria-label={text().result}
      data-asks={isOpen() || asksColour() || asksIfOne()}
      onPointerDown={() => props.onTouch?.()}
    >
      <VerdictBanner scan={{ ...props.scan, extra: props.extra }} past={props.past} />
      <div class={styles.actions}>{props.children}</div>
      <div ref={photos} class={styles.photos}>
        <div class={styles.contender}>
          <figure>
            <div class={styles.scanned}>
              <ZoomablePhoto picture={photo() ?? props.scan.thumbnail} alt={text().yourScan} />
              <LeatherShade leather={props.scan.leather} />
            </div>
            <figcaption class="truncate">{text().yourScan}</figcaption>
          </figure>
          <Show when={isOpen()}>
            <Button onClick={() => say({ chosen: null })}>{text().noneOfThese}</Button>
          </Show>
          <Show when={asksColour() && reason() === 'shade'}>
            <Button onClick={() => say({ colourAccepted: false })}>{text().otherColour}</Button>
          </Show>
        </div>
        <Show when={isOpen()}>
          <Contenders scan={props.scan} onChoose={(chosen) => say({ chosen })} />
        </Show>
        <Switch>
          <Match when={isAboutColour() && !picked()}>
            <div class={styles.contender}>
              <figure>
                <ColourSample id={props.scan.colourSample} />
                <figcaption class="truncate">{text().ordersColour}</figcaption>
              </figure>
              <Show when={asksColour() && reason() === 'shade'}>
                <Button variant="primary" onClick={() => say({ colourAccepted: true })}>
                  {text().sameColour}
                </Button>
              </Show>
            </div>
          </Match>
          <Match
            when={
              (!isOpen() || props.scan.candidates.indexOf(compared()!) >= props.scan.outcome.contenders) &&
              compared()
            }
          >
            {(candidate) => (
              <figure>
                <ReferencePhoto {...candidate()} alt={text().reference(candidate().code)} />
                <figcaption class="truncate">{candidate().code}</figcaption>
              </figure>
            )}
          </Match>
        </Switch>
      </div>
      <div class={styles.actions}>
        <Show when={asksColour() && reason() === 'colour'}>
          <Button onClick={() => say({ colourAccepted: true })}>{text().colourIsRight}</Button>
        </Show>
        <Show when={asksIfOne()}>
          <Button onClick={() => say({ chosen: props.scan.candidates[0]! })}>
            {text().onePiece(props.scan.candidates[0]!.code)}
          </Button>
        </Show>
        <Show when={props.scan.verdict === 'match'}>{correct()}</Show>
        <Show when={counts() && isDecided()}>
          <Button onClick={() => say({ chosen: undefined, colourAccepted: undefined })}>
            {text().chooseAgain}
          </Button>
        </Show>
      </div>
      <details onToggle={(event) => setDetailed(event.currentTarget.open)}>
        <summary>{text().details}</summary>
        <Show when={detailed()}>
          <ResultDetails scan={props.scan} photo={photo()} compared={compared()} onCompare={compare}>
            <Show when={props.scan.verdict !== 'match'}>{correct()}</Show>
          </ResultDetails>
        </Show>
      </details>
    </section>
  );
}

/** Renders afresh for each piece, and in place for what is said or seen of the same one. */
export function EachPiece(props: {
  scan: Scan | undefined;
  children: (scan: () => Scan) => JSX.Element;
}): JSX.Element {
  return (
    <Show when={props.scan?.id} keyed>
      {(id) => props.children(createMemo((last) => (props.scan?.id === id ? props.scan : last), props.scan!))}
    </Show>
  );
}

export function ResultDialog(props: ResultProps & { title?: string; onClose: () => void }): JSX.Element {
  return (
    <Dialog title={props.title ?? text().result} onClose={props.onClose}>
      <ResultView scan={props.scan} />
    </Dialog>
  );
}
