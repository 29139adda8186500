import Printer from 'lucide-solid/icons/printer';
import { For, Show, type JSX } from 'solid-js';
import { formatDate, formatMilliseconds, formatScore } from '../../i18n/format';
import { correctionsOf } from '../../store/records/corrections';
import type { ScanRow } from '../../store/records/scan-rows';
import { scanImage } from '../../store/records/scans';
import { ButtonLink } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Facts } from '../../ui/table';
import { ZoomablePhoto } from '../../ui/zoomable-photo';
import { createLive } from '../common/create-live';
import { text as common } from '../common/messages';
import { PatternThumbnail, ScanThumbnail } from '../common/stored-photos';
import { text as patternsText } from '../patterns/messages';
import { reportAddress } from '../printing/addresses';
import { CorrectButton } from './corrections/correct-button';
import { patternOf } from './corrections/pattern-of';
import { ScanBadges } from './log-row';
import { text } from './messages';

/** Everything that the log holds of one scan. */
export function ScanDetails(props: { scan: ScanRow; onClose: () => void }): JSX.Element {
  const { scan } = props;
  const photo = createLive(() => scanImage(scan.id, 'photo'));
  const patterns = createLive(() => Promise.all(scan.candidates.map(patternOf)));
  const disputes = createLive(() => correctionsOf(scan.id));
  const correctedTo = (): string | undefined =>
    disputes()
      ?.filter(({ status, decision }) => status !== 'rejected' && !decision)
      .map(({ corrected }) => corrected?.code ?? patternsText().newPattern)
      .join(', ');
  return (
    <Dialog
      title={formatDate(scan.at, { dateStyle: 'medium', timeStyle: 'medium' })}
      wide
      actions={
        scan.grade === 'fail' && (
          <ButtonLink href={reportAddress(scan.id)} icon={Printer}>
            {text().report}
          </ButtonLink>
        )
      }
      onClose={props.onClose}
    >
      <div class="columns" style={{ '--column': '250px' }}>
        <div class="stack-tight">
          <Show
            when={photo()}
            fallback={<ScanThumbnail scanId={scan.id} alt={text().scanPhoto} size={160} />}
          >
            {(kept) => (
              <>
                <ZoomablePhoto picture={kept()} alt={text().scanPhoto} />
                <CorrectButton scan={scan} photo={kept()} />
              </>
            )}
          </Show>
          <ScanBadges scan={scan} />
          <p>
            {scan.retakeReason ? common().retake[scan.retakeReason] : common().confidence[scan.confidence]}
          </p>
        </div>
        <div class="stack">
          <Facts
            compact
            rows={[
              [text().verdict, common().verdict[scan.verdict]],
              [text().order, scan.order],
              [text().expected, scan.expected?.code],
              [text().colourCode, scan.colourCode],
              [text().correctedTo, correctedTo()],
              [text().user, scan.user ?? text().nobody],
              [text().device, scan.device],
              [text().mode, text().modes[scan.mode]],
              [text().speed, formatMilliseconds(scan.milliseconds)],
            ]}
          />
          <ol class="plain-list stack-tight" aria-label={text().nearest}>
            <For each={scan.candidates}>
              {(candidate, place) => (
                <li class="row">
                  <PatternThumbnail patternId={patterns()?.[place()]?.id ?? candidate.patternId} size={44} />
                  <strong class="grow">{candidate.code}</strong>
                  {formatScore(candidate.score)}
                </li>
              )}
            </For>
          </ol>
        </div>
      </div>
    </Dialog>
  );
}
