import { useNavigate } from '@solidjs/router';
import CircleDashed from 'lucide-solid/icons/circle-dashed';
import { createEffect, createSignal, For, Match, on, onMount, Show, Switch, type JSX } from 'solid-js';
import { engine } from '../../../engine/bridge';
import { listWaitingPatterns } from '../../../store/catalogue/waiting';
import type { PatternSummary } from '../../../store/library/patterns';
import { onBarcode } from '../../../ui/barcode';
import { Button } from '../../../ui/button';
import { Badge } from '../../../ui/notice';
import type { Tone } from '../../../ui/types';
import { createPreview } from '../../capture/create-preview';
import { PhotoCapture } from '../../capture/photo-capture';
import { ProblemNotice } from '../../common/controls';
import { reportProblem } from '../../common/problems';
import { GRADE_APPEARANCES } from '../../common/verdict-badge';
import { text as hintText } from '../../capture/hint-messages';
import { createSound, giveSignal } from '../../common/signals';
import { createLive } from '../../common/create-live';
import { teachingAddress } from '../addresses';
import { NewPatternDialog, patternFor } from '../pattern-form';
import { createSweep, type SweepState } from './create-sweep';
import { createTeaching } from './create-teaching';
import { text } from './messages';
import { Learning, Remarks } from './remarks';
import { GESTURES } from './sweep';
import styles from './teaching.module.css';

function Lacks(props: SweepState): JSX.Element {
  return (
    <>
      <strong role="status">
        {props.hasStrayed ? text().strayed : text().asks[props.lacks[0] ?? 'spot']}
      </strong>
      <div class={styles.gestures}>
        <For each={GESTURES}>
          {(gesture) => (
            <Badge
              {...(props.hasStrayed || props.lacks.includes(gesture)
                ? { icon: CircleDashed }
                : GRADE_APPEARANCES.pass)}
            >
              {text().gestures[gesture]}
            </Badge>
          )}
        </For>
      </div>
    </>
  );
}

/** The camera, sweeping from the start. `children` go beside it on a tablet and below it on a phone. */
export function TeachingPanel(props: { pattern: PatternSummary; children: JSX.Element }): JSX.Element {
  const navigate = useNavigate();
  const preview = createPreview();
  const teaching = createTeaching(props.pattern.id);
  const sweep = createSweep(preview, teaching.teachSweep);
  const [naming, setNaming] = createSignal(false);
  const sweeping = (): SweepState | false | undefined => !preview.camera.failure() && sweep.state();
  const goOn = (id: string): void => {
    setNaming(false);
    if (id === props.pattern.id) sweep.start();
    else navigate(teachingAddress(id), { replace: true });
  };
  // Read ahead, so that a tap opens the dialog at once and no typed key comes before it.
  const waiting = createLive(() => props.pattern.id, listWaitingPatterns);
  const goToNext = (): void => {
    const next = waiting()?.[0];
    if (next) goOn(next.id);
    else setNaming(true);
  };
  const result = (): { tone: Tone; words: string } => {
    const [other, recognised] = [teaching.lookAlike(), teaching.recognised()];
    if (other) return { tone: 'warn', words: text().takenFor(other.code) };
    if (recognised) return { tone: 'good', words: text().recognised(props.pattern.code) };
    return recognised === false
      ? { tone: 'warn', words: text().missed }
      : { tone: 'accent', words: text().idle };
  };
  onMount(() => void engine.start());
  onBarcode((barcode) => void patternFor(barcode).then(goOn, reportProblem));
  createSound();
  // The admin is looking at the swatch, not at the screen.
  createEffect(
    on(teaching.progress, (progress) => {
      if (progress) return;
      if (teaching.rejections().length > 0) giveSignal('unsure');
      else if (teaching.recognised() !== undefined) giveSignal(result().tone === 'good' ? 'pass' : 'unsure');
    }),
  );
  return (
    <div class="columns">
      <div class="stack-tight">
        <div class={styles.status} data-tone={teaching.progress() || sweeping() ? 'accent' : result().tone}>
          <Switch>
            <Match when={teaching.progress()}>
              <Learning teaching={teaching} />
            </Match>
            <Match when={sweeping()}>{(state) => <Lacks {...state()} />}</Match>
            <Match when>
              <strong role="status">{result().words}</strong>
              <div class={styles.steps}>
                <Button disabled={!preview.ready()} onClick={sweep.start}>
                  {teaching.recognised() === undefined ? text().sweep : text().sweepAgain}
                </Button>
                <Button variant="primary" disabled={!waiting()} onClick={goToNext}>
                  {text().nextSwatch}
                </Button>
              </div>
            </Match>
          </Switch>
        </div>
        <PhotoCapture
          preview={preview}
          hint={sweep.state()?.retakeReason && hintText().hints[sweep.state()!.retakeReason!]}
          mask={sweep.state()?.mask}
          onPhotos={(photos) => (sweep.stop(), teaching.teach(photos))}
        />
      </div>
      <div class="stack-tight">
        <ProblemNotice of={sweep.problem()} />
        <Remarks teaching={teaching} patternId={props.pattern.id} />
        {props.children}
      </div>
      <Show when={naming()}>
        <NewPatternDialog onPattern={goOn} onClose={() => setNaming(false)} />
      </Show>
    </div>
  );
}
