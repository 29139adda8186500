import Share from 'lucide-solid/icons/share-2';
import { For, type JSX } from 'solid-js';
import type { Jpeg } from '../../../common/bytes';
import type { Scan } from '../../../piece/types';
import { Button } from '../../../ui/button';
import { showToast } from '../../../ui/toast';
import { reportProblem } from '../../common/problems';
import { fileName, saveFile, shareFile } from '../../common/save-file';
import { PatternThumbnail } from '../../common/stored-photos';
import { text } from './messages';
import styles from './result-view.module.css';
import { namedCodes, sentenceOf } from './wording';

interface DetailsProps {
  scan: Scan;
  photo?: Jpeg;
  onCompare: (patternId: string) => void;
  /** More buttons. */
  children?: JSX.Element;
}

/** Opens the share sheet with the photo and the verdict. Without one, saves the first and copies the second. */
async function shareResult(scan: Scan, picture: Jpeg): Promise<void> {
  const name = fileName(scan.verdict === 'match' ? namedCodes(scan) : [scan.verdict], 'jpg');
  const photo = new File([picture], name, { type: 'image/jpeg' });
  const message = { text: sentenceOf(scan), files: [photo] };
  if (navigator.canShare?.(message)) return void (await shareFile(photo, message.text));
  const copying = navigator.clipboard?.writeText(message.text);
  saveFile(photo, name);
  await copying?.then(() => showToast(text().copied));
}

export function ResultDetails(props: DetailsProps): JSX.Element {
  const share = (): void => void shareResult(props.scan, props.photo!).catch(reportProblem);
  return (
    <div class="stack-tight">
      <p class="muted small" hidden={props.scan.candidates.length === 0}>
        {text().nearestHelp}
      </p>
      <ol class="plain-list" aria-label={text().nearest}>
        <For each={props.scan.candidates}>
          {(candidate) => (
            <li>
              <button
                type="button"
                class={styles.candidate}
                onClick={() => props.onCompare(candidate.patternId)}
              >
                <PatternThumbnail patternId={candidate.patternId} size={44} />
                <span class="grow">
                  <strong class="truncate">{candidate.code}</strong>{' '}
                  <span class="muted small truncate">{candidate.name}</span>
                </span>
              </button>
            </li>
          )}
        </For>
      </ol>
      <div class={styles.actions}>
        {props.children}
        <Button icon={Share} disabled={!props.photo} onClick={share}>
          {text().share}
        </Button>
      </div>
    </div>
  );
}
