import { createEffect, createMemo, createSignal, For, Match, Show, Switch, type JSX } from 'solid-js';
import type { Jpeg } from '../../../common/bytes';
import { engine } from '../../../engine/bridge';
import type { Words } from '../../../pack/activity';
import { personSaid, reasonOf } from '../../../pack/grade';
import type { NamedCandidate, Scan } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { untilDisposed } from '../../../ui/lifetime';
import { Disclosure } from '../../../ui/page';
import { ZoomablePhoto } from '../../../ui/zoomable-photo';
import { LeatherShade } from '../../capture/leather-shade';
import { reportProblem } from '../../common/problems';
import { ReferencePhoto, ScanThumbnail } from '../../common/stored-photos';
import { CorrectButton } from '../../records/corrections/correct-button';
import { createRow } from '../follow-words';
import { saveWords } from '../record-scan';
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

/** Undefined for a moment after the verdict on a file, while its picture is made. */
function createScanPhoto(scan: () => Scan): () => Jpeg | undefined {
  const [made, setMade] = createSignal<Jpeg>();
  const source = createMemo(() => scan().photo);
  createEffect(() => {
    const signal = untilDisposed();
    setMade(undefined);
    engine.photoOf({ photo: source() }).then((photo) => signal.aborted || setMade(photo), reportProblem);
  });
  return made;
}

function Reference(props: NamedCandidate): JSX.Element {
  return <ReferencePhoto {...props} alt={text().reference(props.code)} />;
}

/** A photo above the button that decides for it. */
function Contender(props: {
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

/** The answer, the scan beside what it was compared with, and the next step. */
export function ResultView(props: ResultProps): JSX.Element {
  const [picked, setPicked] = createSignal<NamedCandidate>();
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
  const record = createRow(() => props.scan);
  const say = (words: Words): void => void saveWords(props.scan, words);
  let photos!: HTMLDivElement;
  const compare = (candidate: NamedCandidate): void => {
    setPicked(candidate);
    photos.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  };
  const correct = (): JSX.Element => (
    <Show when={record()}>{(row) => <CorrectButton scan={row()} photo={photo()} />}</Show>
  );
  const asksShade = (): boolean => asksColour() && reason() === 'shade';
  const contenders = (): NamedCandidate[] =>
    isOpen() ? props.scan.candidates.slice(0, props.scan.outcome.contenders) : [];
  const scanned = (
    <div class={styles.scanned}>
      <ZoomablePhoto picture={photo() ?? props.scan.thumbnail} alt={text().yourScan} />
      <LeatherShade leather={props.scan.leather} />
    </div>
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
        <Contender caption={text().yourScan} photo={scanned}>
          {isOpen() && <Button onClick={() => say({ chosen: null })}>{text().noneOfThese}</Button>}
          {asksShade() && (
            <Button onClick={() => say({ colourAccepted: false })}>{text().otherColour}</Button>
          )}
        </Contender>
        <For each={contenders()}>
          {(chosen) => (
            <Contender caption={chosen.code} name={chosen.code} photo={<Reference {...chosen} />}>
              <Button variant="primary" onClick={() => say({ chosen })}>
                {text().thisOne}
              </Button>
            </Contender>
          )}
        </For>
        <Switch>
          <Match when={isAboutColour() && !picked()}>
            <Contender
              caption={text().ordersColour}
              photo={<ScanThumbnail scanId={props.scan.colourSample} alt={text().ordersColour} />}
            >
              <Show when={asksShade()}>
                <Button variant="primary" onClick={() => say({ colourAccepted: true })}>
                  {text().sameColour}
                </Button>
              </Show>
            </Contender>
          </Match>
          <Match when={!contenders().includes(compared()!) && compared()}>
            {(candidate) => <Contender caption={candidate().code} photo={<Reference {...candidate()} />} />}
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
      <Disclosure summary={text().details}>
        <ResultDetails scan={props.scan} photo={photo()} compared={compared()} onCompare={compare}>
          <Show when={props.scan.verdict !== 'match'}>{correct()}</Show>
        </ResultDetails>
      </Disclosure>
    </section>
  );
}

export function ResultDialog(props: ResultProps & { title?: string; onClose: () => void }): JSX.Element {
  return (
    <Dialog title={props.title ?? text().result} onClose={props.onClose}>
      <ResultView scan={props.scan} />
    </Dialog>
  );
}
