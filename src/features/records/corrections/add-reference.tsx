import ImagePlus from 'lucide-solid/icons/image-plus';
import { createSignal, Show, type JSX } from 'solid-js';
import type { Jpeg } from '../../../common/bytes';
import { engine } from '../../../engine/bridge';
import type { TaughtPhoto } from '../../../engine/types';
import type { Doubt } from '../../../matching/odd-photos';
import type { Correction } from '../../../pack/activity';
import { getPattern, type PatternSummary } from '../../../store/library/patterns';
import { teachLessons } from '../../../store/records/lessons';
import { Button } from '../../../ui/button';
import { ConfirmDialog } from '../../../ui/dialog';
import { createAction, offerUndo } from '../../common/create-action';
import { text as common } from '../../common/messages';
import { AnyPatternDialog } from '../../patterns/pattern-form';
import { DoubtReason } from '../../patterns/teaching/advice';
import { text } from './messages';
import { patternOf } from './pattern-of';

interface Question {
  pattern: PatternSummary;
  taught: TaughtPhoto;
  doubt: Doubt | null;
}

/** Teaches a correction's photo. It asks first about a poor or odd photo, or a pattern that the library lacks. */
export function AddReferenceButton(props: { correction: Correction; photo: Jpeg }): JSX.Element {
  const [question, setQuestion] = createSignal<Question>();
  const [homeless, setHomeless] = createSignal(false);
  const add = createAction(async ({ pattern, taught }: Question) => {
    setQuestion();
    const lesson = { id: props.correction.id, patternId: pattern.id, reference: taught };
    offerUndo(text().added(pattern.code), await teachLessons([lesson]));
  });
  const start = createAction(async (chosenId?: string) => {
    const pattern = await (chosenId ? getPattern(chosenId) : patternOf(props.correction.corrected));
    setHomeless(!pattern);
    if (!pattern) return;
    const taught = await engine.prepareReference(new Blob([props.photo], { type: 'image/jpeg' }));
    const { doubts, twinId } = await engine.review(pattern.id, [taught.embedding]);
    const doubt = twinId ? { unlike: false, takenFor: { patternId: twinId } } : (doubts[0] ?? null);
    if (doubt || taught.retakeReason) setQuestion({ pattern, taught, doubt });
    else await add.run({ pattern, taught, doubt });
  });
  return (
    <>
      <Button
        variant="primary"
        icon={ImagePlus}
        busy={start.pending() || add.pending()}
        onClick={() => void start.run()}
      >
        {text().approveAndAdd}
      </Button>
      <Show when={question()} keyed>
        {(asked) => (
          <ConfirmDialog
            title={asked.doubt ? text().oddPhoto(asked.pattern.code) : text().poorPhoto}
            confirm={text().addAnyway}
            onConfirm={() => void add.run(asked)}
            onClose={() => setQuestion()}
          >
            {asked.taught.retakeReason && <p>{common().retake[asked.taught.retakeReason]}</p>}
            {asked.doubt && <DoubtReason doubt={asked.doubt} />}
          </ConfirmDialog>
        )}
      </Show>
      <Show when={homeless()}>
        <AnyPatternDialog title={text().addTo} onPattern={start.run} onClose={() => setHomeless(false)} />
      </Show>
    </>
  );
}
