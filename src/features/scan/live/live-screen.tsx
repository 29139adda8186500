import List from 'lucide-solid/icons/list';
import Radar from 'lucide-solid/icons/radar';
import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { createEffect, createMemo, createSignal, on, Show, type JSX } from 'solid-js';
import { engine } from '../../../engine/bridge';
import type { ScanResult } from '../../../engine/types';
import type { PatternSummary } from '../../../store/patterns';
import { Notice } from '../../../ui/notice';
import { createPreview } from '../../capture/create-preview';
import { PhotoDrop } from '../../capture/photo-drop';
import { Shutter, SideButton } from '../../capture/shutter-bar';
import { Viewfinder } from '../../capture/viewfinder';
import { createAction } from '../../common/create-action';
import { describeProblem, reportProblem } from '../../common/problems';
import type { Grade } from '../grade';
import { text as scanText } from '../messages';
import { recordScan, type Scan } from '../record-scan';
import { ResultDialog, ResultView } from '../result/result-view';
import { Announcer, VerdictBanner } from '../result/verdict-banner';
import { wordingOf } from '../result/wording';
import { createSound, giveSignal } from '../signals';
import { createIsTablet, Idle, Workspace } from '../workspace';
import { createLiveScan } from './create-live-scan';
import { text } from './messages';

interface LiveScreenProps {
  title: string;
  /** With it, each piece is checked against this pattern. */
  onOrder?: PatternSummary;
  onGrade?: (grade: Grade) => void;
  /** Heads the panel. */
  children?: JSX.Element;
}

export function LiveScreen(props: LiveScreenProps): JSX.Element {
  const preview = createPreview();
  const isTablet = createIsTablet();
  const [scan, setScan] = createSignal<Scan>();
  const [opened, setOpened] = createSignal<Scan>();
  createSound();

  async function announce(result: ScanResult): Promise<void> {
    const recorded = await recordScan(props.onOrder ? 'check' : 'live', result, props.onOrder);
    setScan(recorded);
    giveSignal(recorded.grade);
    props.onGrade?.(recorded.grade);
  }
  const live = createLiveScan(preview, announce);
  const scanFiles = createAction(async (files: File[]) => {
    for (const file of files) await engine.scan(file).then(announce).catch(reportProblem);
    if (!isTablet()) setOpened(scan());
  });
  const current = (): Scan | undefined => (live.locked() && preview.ready() ? scan() : undefined);

  // A pass for the last order is no pass for this one.
  createEffect(
    on(
      createMemo(() => props.onOrder?.id),
      () => {
        live.reset();
        setScan(undefined);
      },
      { defer: true },
    ),
  );

  return (
    <>
      <Workspace
        title={props.title}
        camera={
          <Viewfinder
            preview={preview}
            hint={current() ? undefined : text().hints[live.hint()]}
            tone={current() && wordingOf(current()!).tone}
            onFiles={scanFiles.run}
          >
            <Show when={live.problem()}>
              <Notice tone="bad">{describeProblem(live.problem())}</Notice>
            </Show>
            <Show when={!isTablet() && current()} keyed>
              {(shown) => <VerdictBanner scan={shown} />}
            </Show>
          </Viewfinder>
        }
        controls={
          <>
            <Show when={!isTablet()}>
              <SideButton icon={List} disabled={!scan()} onClick={() => setOpened(scan())}>
                {scanText().details}
              </SideButton>
            </Show>
            <Shutter label={text().next} icon={RefreshCw} disabled={!preview.ready()} onPress={live.reset} />
          </>
        }
      >
        {props.children}
        <Show when={isTablet()}>
          <Show
            when={scan()}
            keyed
            fallback={<Idle icon={Radar} title={text().waiting} help={text().waitingHelp} />}
          >
            {(shown) => <ResultView scan={shown} past={preview.ready() && !live.locked()} />}
          </Show>
        </Show>
      </Workspace>
      <Show when={opened()} keyed>
        {(shown) => <ResultDialog scan={shown} onClose={() => setOpened(undefined)} />}
      </Show>
      <Announcer scan={scan()} />
      <Show when={preview.camera.failure()}>
        <PhotoDrop onFiles={scanFiles.run} />
      </Show>
    </>
  );
}
