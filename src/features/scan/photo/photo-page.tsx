import { useNavigate } from '@solidjs/router';
import CopyPlus from 'lucide-solid/icons/copy-plus';
import ScanLine from 'lucide-solid/icons/scan-line';
import X from 'lucide-solid/icons/x';
import { createSignal, Show, type JSX } from 'solid-js';
import { Button } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { createPreview } from '../../capture/create-preview';
import { PhotoDrop } from '../../capture/photo-drop';
import { GalleryButton, Shutter, SideButton } from '../../capture/shutter-bar';
import { Viewfinder } from '../../capture/viewfinder';
import { describeProblem } from '../../common/problems';
import { DemoSamples } from '../../demo/demo-samples';
import { handOver } from '../batch/hand-over';
import { text as scanText } from '../messages';
import { NeedsLibrary } from '../needs-library';
import { ResultView } from '../result/result-view';
import { Announcer } from '../result/verdict-banner';
import { createIsTablet, Idle, Workspace } from '../workspace';
import { createPhotoScan, type PhotoScan } from './create-photo-scan';
import { text } from './messages';

function NextStep(props: { photo: PhotoScan }): JSX.Element {
  const givesUp = (): boolean =>
    props.photo.scan()?.outcome.verdict === 'uncertain' && !props.photo.mayAddShot();
  return (
    <>
      <Show when={props.photo.shots() > 1}>
        <p class="muted">
          {text().fused(props.photo.shots())} {givesUp() && text().stillUnsure}
        </p>
      </Show>
      <Show when={props.photo.mayAddShot()}>
        <Button
          large
          icon={CopyPlus}
          aria-pressed={props.photo.adding()}
          onClick={() => props.photo.setAdding(!props.photo.adding())}
        >
          {text().secondShot}
        </Button>
      </Show>
    </>
  );
}

function PhotoScreen(): JSX.Element {
  const navigate = useNavigate();
  const preview = createPreview();
  const photo = createPhotoScan();
  const isTablet = createIsTablet();
  const [dismissed, setDismissed] = createSignal<unknown>();
  const answer = (): unknown => photo.scan() ?? photo.problem();
  // A phone shows the answer or the camera; a tablet has room for both.
  const answerInSight = (): unknown =>
    (isTablet() || (answer() !== dismissed() && !photo.adding())) && answer();
  const cameraHidden = (): boolean => !isTablet() && Boolean(answerInSight());

  const shoot = (): void => void photo.run(preview.grab().then((frame) => frame && frame.bitmap()));
  const takeFiles = (files: File[]): void => {
    if (files.length === 1) return void photo.run(files[0]!);
    handOver(files);
    navigate('/match/batch');
  };
  const shutterLabel = (): string => {
    if (cameraHidden()) return text().next;
    return photo.adding() ? text().takeSecond : scanText().scan;
  };

  return (
    <>
      <Workspace
        title={scanText().scan}
        cover={answerInSight()}
        camera={
          <Viewfinder
            preview={preview}
            hint={photo.adding() ? text().secondHint : scanText().aim}
            onFiles={takeFiles}
            multiple
          />
        }
        controls={
          <>
            <GalleryButton onFiles={takeFiles} multiple />
            <Show when={photo.adding()}>
              <SideButton icon={X} onClick={() => photo.setAdding(false)}>
                {text().cancel}
              </SideButton>
            </Show>
            <Shutter
              label={shutterLabel()}
              icon={ScanLine}
              busy={photo.pending()}
              disabled={!cameraHidden() && !preview.ready()}
              onPress={() => (cameraHidden() ? setDismissed(answer()) : shoot())}
            />
          </>
        }
      >
        <Show when={answerInSight() && photo.problem()}>
          <Notice tone="bad" title={text().failed}>
            <p>{describeProblem(photo.problem())}</p>
          </Notice>
        </Show>
        <Show when={answerInSight() ? photo.scan() : undefined} keyed>
          {(scan) => (
            <ResultView scan={scan}>
              <NextStep photo={photo} />
            </ResultView>
          )}
        </Show>
        <Show when={!answer()}>
          <Idle icon={ScanLine} title={text().waiting} help={text().waitingHelp} />
        </Show>
        <DemoSamples onPick={photo.run} />
      </Workspace>
      <Announcer scan={photo.scan()} />
      <PhotoDrop onFiles={takeFiles} />
    </>
  );
}

export default function PhotoPage(): JSX.Element {
  return (
    <NeedsLibrary>
      <PhotoScreen />
    </NeedsLibrary>
  );
}
