import { createSignal, For, onMount, Show, type JSX } from 'solid-js';
import { libraryCounts } from '../../store/library/patterns';
import { Photo } from '../../ui/photo';
import { createLive } from '../common/create-live';
import { reportProblem } from '../common/problems';
import { addingDemo, takeFirstSample } from './add-demo';
import { RemoveDemoButton } from './demo-buttons';
import { demoAddress, fetchDemoFile, fetchDemoIndex, type DemoIndex } from './demo-files';
import styles from './demo.module.css';
import { text } from './messages';

interface SamplesProps {
  onPick: (file: File) => void;
  /** Keeps them in sight under the answer, while the demo is all that there is. */
  pinned?: boolean;
}

/** Renders nothing unless the library holds the demo. */
export function DemoSamples(props: SamplesProps): JSX.Element {
  const counts = createLive(libraryCounts);
  return (
    <Show when={counts()?.demo && !addingDemo.pending()}>
      <section
        class={styles.tray}
        aria-label={text().samples}
        data-pinned={props.pinned && counts()!.demo === counts()!.patterns}
      >
        <p class="muted small">{text().samplesLead}</p>
        <SampleStrip onPick={props.onPick} />
      </section>
      <RemoveDemoButton />
    </Show>
  );
}

function SampleStrip(props: SamplesProps): JSX.Element {
  const [index, setIndex] = createSignal<DemoIndex>();
  fetchDemoIndex().then(setIndex, reportProblem);
  const first = takeFirstSample();
  onMount(() => first && props.onPick(first));
  const Sample = (sample: { path: string; caption: string; label: string }): JSX.Element => (
    <button
      type="button"
      class={styles.sample}
      aria-label={sample.label}
      onClick={() => void fetchDemoFile(sample.path).then(props.onPick, reportProblem)}
    >
      <Photo picture={demoAddress(sample.path)} alt="" size={52} />
      {sample.caption}
    </button>
  );
  return (
    <Show when={index()}>
      {(demo) => (
        <div class={styles.samples}>
          <For each={demo().patterns}>
            {({ code, sample }, position) => (
              <>
                <Sample path={sample} caption={code} label={text().scan(code)} />
                {/* Third, so that it is in sight without scrolling. */}
                <Show when={position() === 1}>
                  <Sample path={demo().stranger} caption={text().stranger} label={text().scanStranger} />
                </Show>
              </>
            )}
          </For>
        </div>
      )}
    </Show>
  );
}
