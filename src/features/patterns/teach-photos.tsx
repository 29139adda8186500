import GraduationCap from 'lucide-solid/icons/graduation-cap';
import { createSignal, onMount, Show, type JSX } from 'solid-js';
import { getPattern } from '../../store/library/patterns';
import { Button, ButtonLink, type ButtonProps } from '../../ui/button';
import { Dialog, DialogButton } from '../../ui/dialog';
import { createLive } from '../common/create-live';
import { mayAdminister } from '../common/session';
import { patternAddress } from './addresses';
import { text as patternsText } from './messages';
import { AnyPatternDialog } from './pattern-form';
import { createTeaching } from './teaching/create-teaching';
import { text } from './teaching/messages';
import { Learning, Remarks } from './teaching/remarks';

function TeachingDialog(props: { patternId: string; photos: Blob[]; onClose: () => void }): JSX.Element {
  const teaching = createTeaching(props.patternId);
  const pattern = createLive(() => props.patternId, getPattern);
  onMount(() => void teaching.teach(props.photos));
  const actions = (
    <>
      <ButtonLink href={patternAddress(props.patternId)}>{text().openPattern}</ButtonLink>
      <Button variant="primary" onClick={() => props.onClose()}>
        {text().done}
      </Button>
    </>
  );
  return (
    <Show when={pattern()}>
      {(taught) => (
        <Dialog title={text().teaching(taught().code)} onClose={props.onClose} actions={actions}>
          <Learning teaching={teaching} />
          <Remarks teaching={teaching} patternId={taught().id} />
        </Dialog>
      )}
    </Show>
  );
}

/** Adds photos from elsewhere in the app to a pattern, old or new. Only an admin sees it. */
export function TeachPhotosButton(props: Pick<ButtonProps, 'variant'> & { photos: Blob[] }): JSX.Element {
  const teach = (close: () => void): JSX.Element => {
    const [patternId, setPatternId] = createSignal<string>();
    return (
      <Show
        when={patternId()}
        keyed
        fallback={
          <AnyPatternDialog title={patternsText().whichPattern} onPattern={setPatternId} onClose={close} />
        }
      >
        {(id) => <TeachingDialog patternId={id} photos={props.photos} onClose={close} />}
      </Show>
    );
  };
  return (
    <Show when={mayAdminister()}>
      <DialogButton variant={props.variant} icon={GraduationCap} opens={teach}>
        {text().teach(props.photos.length)}
      </DialogButton>
    </Show>
  );
}
