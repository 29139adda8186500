import Share from 'lucide-solid/icons/share-2';
import { createSignal, For, Show, type JSX } from 'solid-js';
import { formatMilliseconds, formatScore } from '../../../i18n/format';
import { Button } from '../../../ui/button';
import { Dialog } from '../../../ui/dialog';
import { ZoomablePhoto } from '../../../ui/zoomable-photo';
import { reportProblem } from '../../common/problems';
import { PatternThumbnail, ReferencePhoto } from '../../common/stored-photos';
import { CorrectButton } from '../../corrections/correct-button';
import { FindSimilarButton } from '../../patterns/find-similar';
import type { NamedCandidate, Scan } from '../record-scan';
import { createScanPhoto } from './create-scan-photo';
import { text } from './messages';
import styles from './result-view.module.css';
import { shareResult } from './share-result';
import { VerdictBanner } from './verdict-banner';

function CandidateRow(props: {
  candidate: NamedCandidate;
  compared: boolean;
  onPress: () => void;
}): JSX.Element {
  return (
    <button
      type="button"
      class={styles.candidate}
      aria-pressed={props.compared}
      onClick={() => props.onPress()}
    >
      <PatternThumbnail patternId={props.candidate.patternId} size={44} />
      <span class="grow">
        <strong class="truncate">{props.candidate.code}</strong>{' '}
        <span class="muted small truncate">{props.candidate.name}</span>
      </span>{' '}
      <span class={styles.score}>{formatScore(props.candidate.score)}</span>
    </button>
  );
}

interface ResultProps {
  scan: Scan;
  past?: boolean;
  /** The next step, right under the verdict. */
  children?: JSX.Element;
}

export function ResultView(props: ResultProps): JSX.Element {
  const [chosen, setChosen] = createSignal<NamedCandidate>();
  const compared = (): NamedCandidate | undefined =>
    props.scan.candidates.find((candidate) => candidate === chosen()) ?? props.scan.candidates[0];
  const photo = createScanPhoto(() => props.scan);
  let pair!: HTMLDivElement;
  const compare = (candidate: NamedCandidate): void => {
    setChosen(candidate);
    pair.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  };
  return (
    <section class={styles.result} aria-label={text().result}>
      <VerdictBanner scan={props.scan} past={props.past} />
      {props.children}
      <div ref={pair} class={styles.pair}>
        <figure>
          <ZoomablePhoto picture={photo() ?? props.scan.thumbnail} alt={text().yourScan} />
          <figcaption class="truncate">{text().yourScan}</figcaption>
        </figure>
        <Show when={compared()}>
          {(candidate) => (
            <figure>
              <ReferencePhoto
                referenceId={candidate().referenceId}
                patternId={candidate().patternId}
                alt={text().reference(candidate().code)}
              />
              <figcaption class="truncate">{text().reference(candidate().code)}</figcaption>
            </figure>
          )}
        </Show>
      </div>
      <div class={styles.actions}>
        <Show when={props.scan.record}>{(record) => <CorrectButton scan={record()} photo={photo()} />}</Show>
        <FindSimilarButton of={{ embedding: props.scan.embedding }} />
        <Button
          icon={Share}
          disabled={!photo()}
          onClick={() => shareResult(props.scan, photo()!).catch(reportProblem)}
        >
          {text().share}
        </Button>
      </div>
      <div hidden={props.scan.candidates.length === 0}>
        <h3>{text().nearest}</h3>
        <p class="muted small">{text().nearestHelp}</p>
        <ol class={`plain-list ${styles.candidates}`} aria-label={text().nearest}>
          <For each={props.scan.candidates}>
            {(candidate) => (
              <li>
                <CandidateRow
                  candidate={candidate}
                  compared={candidate === compared()}
                  onPress={() => compare(candidate)}
                />
              </li>
            )}
          </For>
        </ol>
      </div>
      <p class="muted small">{text().took(formatMilliseconds(props.scan.milliseconds))}</p>
    </section>
  );
}

export function ResultDialog(props: { scan: Scan; title?: string; onClose: () => void }): JSX.Element {
  return (
    <Dialog title={props.title ?? text().result} onClose={props.onClose}>
      <ResultView scan={props.scan} />
    </Dialog>
  );
}
