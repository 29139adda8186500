import Columns from 'lucide-solid/icons/columns-2';
import { createEffect, createMemo, createSignal, on, Show, type JSX } from 'solid-js';
import type { Jpeg } from '../../../common/bytes';
import { engine } from '../../../engine/bridge';
import type { Words } from '../../../pack/activity';
import { colourLabel, type PatternColour } from '../../../pack/catalogue/colours';
import { gradeOf, possiblePatterns, reasonOf } from '../../../pack/grade';
import type { NamedCandidate, Scan } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { untilDisposed } from '../../../ui/lifetime';
import { Disclosure } from '../../../ui/page';
import { reportProblem } from '../../common/problems';
import { CompareDialog } from '../../comparing/compare-dialog';
import { text as comparingText } from '../../comparing/messages';
import { ReportButton } from '../../printing/report-form';
import { CorrectButton } from '../../records/corrections/correct-button';
import { createRow } from '../follow-row';
import { saveWords } from '../record-scan';
import { ColourPair } from './colour-pair';
import { GreyContenders } from './contenders';
import { MatchedPattern } from './matched-pattern';
import { text } from './messages';
import { canBeDecided, isGrainInDoubt, questionOf } from './question';
import { ResultDetails } from './result-details';
import styles from './result-view.module.css';
import { VerdictBanner } from './verdict-banner';

/** So many codes fit one row of a phone. More are shown only if the answer is between more. */
const NEAREST_COMPARED = 3;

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

/** The answer, the scan beside what it was compared with, and the next step. */
export function ResultView(props: ResultProps): JSX.Element {
  const [comparing, setComparing] = createSignal<{ first?: string }>();
  const reason = createMemo(() => reasonOf(props.scan));
  const question = createMemo(() => questionOf(props.scan));
  const isDecided = (): boolean =>
    props.scan.colourAccepted !== undefined ||
    (props.scan.chosen !== undefined && props.scan.correction === undefined);
  const photo = createScanPhoto(() => props.scan);
  const record = createRow(() => props.scan);
  const say = (words: Words): void => void saveWords(props.scan, words);
  const compare = (first?: string): void => void setComparing({ first });
  const choose = (chosen: NamedCandidate | null): void => {
    setComparing();
    say({ chosen });
  };
  const correct = (): JSX.Element => (
    <Show when={record()}>{(row) => <CorrectButton scan={row()} photo={photo()} />}</Show>
  );
  const matchedId = createMemo(() =>
    reason() === null ? possiblePatterns(props.scan)[0]?.patternId : undefined,
  );
  const [colour, setColour] = createSignal<PatternColour>();
  createEffect(on([matchedId, createMemo(() => props.scan.id)], () => setColour(), { defer: true }));
  const matched = (): JSX.Element => (
    <Show when={matchedId()}>
      {(id) => (
        <MatchedPattern
          patternId={id()}
          dye={props.scan.dye?.colour ?? props.scan.evidence.at(-1)?.colour}
          colour={colour()}
          onColour={setColour}
        />
      )}
    </Show>
  );
  const hasFailed = (): boolean => gradeOf(props.scan) === 'fail';
  const report = (): JSX.Element => (
    <ReportButton
      piece={{ ...props.scan, checkedAgainst: props.scan.colourSample }}
      photo={photo()}
      chosenColour={colour() && colourLabel(colour()!)}
    />
  );
  const contenders = (): NamedCandidate[] => props.scan.candidates.slice(0, props.scan.outcome.contenders);
  const compared = (first?: string): NamedCandidate[] =>
    props.scan.candidates.filter(
      ({ patternId }, place) =>
        place < Math.max(NEAREST_COMPARED, props.scan.outcome.contenders) || patternId === first,
    );
  const isSample = (): boolean =>
    !props.scan.expected && props.scan.verdict === 'unknown' && props.scan.candidates.length > 0;
  const onChoose = (): typeof choose | undefined => (question() === 'grain' ? choose : undefined);
  return (
    <section
      class={styles.result}
      aria-label={text().result}
      data-asks={question() !== undefined}
      onPointerDown={() => props.onTouch?.()}
    >
      <VerdictBanner scan={{ ...props.scan, extra: props.extra }} past={props.past} />
      <div class={styles.actions}>{props.children}</div>
      <div class={styles.photos}>
        <Show
          when={isGrainInDoubt(props.scan)}
          fallback={
            <ColourPair
              scan={props.scan}
              photo={photo()}
              onColour={question() === 'shade' ? (colourAccepted) => say({ colourAccepted }) : undefined}
            />
          }
        >
          <GreyContenders
            photo={photo()}
            mask={props.scan.mask}
            contenders={contenders()}
            onCompare={compare}
            onChoose={onChoose()}
          />
        </Show>
      </div>
      <div class={styles.actions}>
        <Show when={isGrainInDoubt(props.scan) || isSample()}>
          <Button variant={question() ? 'primary' : 'secondary'} icon={Columns} onClick={() => compare()}>
            {comparingText().compare}
          </Button>
        </Show>
        <Show when={question() === 'colour'}>
          <Button onClick={() => say({ colourAccepted: true })}>{text().colourIsRight}</Button>
        </Show>
        <Show when={question() === 'one-piece'}>
          <Button onClick={() => say({ chosen: props.scan.candidates[0]! })}>
            {text().onePiece(props.scan.candidates[0]!.code)}
          </Button>
        </Show>
        <Show when={props.scan.verdict === 'match'}>{correct()}</Show>
        <Show when={canBeDecided(props.scan) && isDecided()}>
          <Button onClick={() => say({ chosen: undefined, colourAccepted: undefined })}>
            {text().chooseAgain}
          </Button>
        </Show>
        <Show when={hasFailed()}>{report()}</Show>
      </div>
      {/* Under an order the pattern and its colour are known, and the count needs the room. */}
      <Show when={!props.scan.expected}>{matched()}</Show>
      <Disclosure summary={text().details}>
        <ResultDetails scan={props.scan} photo={photo()} onCompare={compare}>
          <Show when={props.scan.verdict !== 'match'}>{correct()}</Show>
          <Show when={!hasFailed()}>{report()}</Show>
        </ResultDetails>
        <Show when={props.scan.expected}>
          <div class={`stack-tight ${styles.underDetails}`}>{matched()}</div>
        </Show>
      </Disclosure>
      <Show when={props.scan.candidates.length > 0 && comparing()}>
        <CompareDialog
          subject={{ picture: photo(), mask: props.scan.mask, caption: text().yourScan }}
          candidates={compared(comparing()?.first)}
          first={comparing()?.first}
          onChoose={onChoose()}
          onClose={() => setComparing()}
        />
      </Show>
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
