import Undo from 'lucide-solid/icons/undo-2';
import X from 'lucide-solid/icons/x';
import { Show, type JSX } from 'solid-js';
import { formatDateTime } from '../../../i18n/format';
import type { Correction, CorrectionStatus, PatternLabel } from '../../../pack/activity';
import { patternThumbnail } from '../../../store/library/patterns';
import { listReferences, referenceImage } from '../../../store/library/references';
import { correctionPhoto, decideCorrection } from '../../../store/records/corrections';
import { getScan } from '../../../store/records/scans';
import { Button } from '../../../ui/button';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import type { Tone } from '../../../ui/types';
import { ZoomablePhoto } from '../../../ui/zoomable-photo';
import { createAction, offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { text as common } from '../../common/messages';
import { text as patternsText } from '../../patterns/messages';
import { AddReferenceButton } from './add-reference';
import styles from './corrections.module.css';
import { text } from './messages';
import { patternOf } from './pattern-of';
import { SwatchButton } from './swatch-button';

const TONES: Record<CorrectionStatus, Tone> = {
  pending: 'warn',
  approved: 'good',
  added: 'good',
  rejected: 'neutral',
};

function PatternFigure(props: { caption: string; label: PatternLabel | null; without: string }): JSX.Element {
  const shown = createLive(
    () => props.label,
    async (label) => {
      const pattern = await patternOf(label);
      if (!pattern) return null;
      const reference = (await listReferences(pattern.id)).find(({ hasPhoto }) => hasPhoto);
      const photo = await (reference ? referenceImage(reference.id, 'photo') : patternThumbnail(pattern.id));
      return { code: pattern.code, photo };
    },
  );
  const name = (): string => shown()?.code ?? props.label?.code ?? props.without;
  return (
    <figure>
      <ZoomablePhoto picture={shown()?.photo} alt={name()} />
      <figcaption>
        <span class="muted small">{props.caption}</span> <strong>{name()}</strong>
        <Show when={props.label && shown() === null}>
          <span class="muted small">{text().notInLibrary}</span>
        </Show>
      </figcaption>
    </figure>
  );
}

function Decisions(props: { correction: Correction }): JSX.Element {
  const { id } = props.correction;
  const reopen = createAction(() => decideCorrection(id, 'pending'));
  const decide = createAction(async (status: 'approved' | 'rejected') => {
    await decideCorrection(id, status);
    offerUndo(text().decided[status], reopen.run);
  });
  return (
    <Show
      when={props.correction.status === 'pending'}
      fallback={
        <Button icon={Undo} onClick={() => void reopen.run()}>
          {text().reopen}
        </Button>
      }
    >
      <Button icon={X} onClick={() => void decide.run('rejected')}>
        {text().reject}
      </Button>
      <Button variant="quiet" onClick={() => void decide.run('approved')}>
        {text().approve}
      </Button>
    </Show>
  );
}

/** The operator's photo between the pattern that the app named and the operator's, if they differ. */
export function CorrectionCard(props: { correction: Correction; children: JSX.Element }): JSX.Element {
  const { id, scanId, at, user, device, predicted, approvedFor } = props.correction;
  const photo = createLive(() => correctionPhoto(id));
  const scan = createLive(() => getScan(scanId));
  const wasNamed = (): boolean => scan()?.verdict === 'match' || scan()?.verdict === 'uncertain';
  const agree = createLive(
    () => props.correction.corrected,
    async (corrected) => {
      const [first, second] = await Promise.all([patternOf(predicted), patternOf(corrected)]);
      return first ? first.id === second?.id : predicted?.code === corrected?.code;
    },
  );
  return (
    <Card>
      <div class="row">
        <p class={`muted small ${styles.origin}`}>
          {[formatDateTime(at), user, device].filter(Boolean).join(' · ')}
        </p>
        <Show when={props.correction.decision}>
          <Badge>{approvedFor ? text().approvedFor(approvedFor.number) : text().decision}</Badge>
        </Show>
        <Badge tone={TONES[props.correction.status]}>{text().statuses[props.correction.status]}</Badge>
      </div>
      <div class={styles.photos}>
        <Show when={agree() === false}>
          <PatternFigure
            caption={wasNamed() ? text().predicted : text().nearest}
            label={predicted}
            without={text().noPattern}
          />
        </Show>
        <figure>
          <ZoomablePhoto picture={photo()} alt={text().scan} />
          <figcaption>
            <span class="muted small">{text().scan}</span>
            <Show when={scan()}>{(known) => <strong>{common().verdict[known().verdict]}</strong>}</Show>
          </figcaption>
        </figure>
        <PatternFigure
          caption={text().corrected}
          label={props.correction.corrected}
          without={patternsText().newPattern}
        />
      </div>
      {props.children}
      <Show when={props.correction.note}>
        <p class={styles.note}>{props.correction.note}</p>
      </Show>
      <Show when={props.correction.status !== 'added'}>
        <div class={`row ${styles.actions}`}>
          <Show when={props.correction.status !== 'rejected' && photo()}>
            {(kept) => <AddReferenceButton correction={props.correction} photo={kept()} />}
          </Show>
          <Decisions correction={props.correction} />
        </div>
      </Show>
      <Show when={approvedFor && props.correction.status !== 'rejected' && photo()}>
        {(kept) => <SwatchButton correction={props.correction} photo={kept()} />}
      </Show>
    </Card>
  );
}
