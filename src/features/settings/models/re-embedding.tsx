import { Show, type JSX } from 'solid-js';
import type { ReEmbedding } from '../../../engine/types';
import { Notice } from '../../../ui/notice';
import { ProgressBar } from '../../../ui/progress';
import { engineStatus } from '../device-health/engine-status';
import { text } from './messages';

/** Only while the answering model is the one that is behind, since until then it can miss a pattern. */
export function CatchingUpBanner(): JSX.Element {
  const work = (): ReEmbedding | null => {
    const { reEmbedding, model } = engineStatus();
    return reEmbedding?.modelId === model?.id ? reEmbedding : null;
  };
  return (
    <Show when={work()}>
      {(current) => (
        <Notice tone="warn" title={text().catchingUp}>
          {/* Not read out for every photo. */}
          <div aria-live="off">
            <ProgressBar label={text().reEmbedding} {...current()} />
          </div>
        </Notice>
      )}
    </Show>
  );
}
