import { createMemo, Show, type JSX } from 'solid-js';
import { Loading } from '../../../ui/progress';
import { ProblemNotice } from '../../common/controls';
import { createLive } from '../../common/create-live';
import { createCheckup } from '../checkup/create-checkup';
import { Section } from '../checkup/finding-sections';
import { KEYS } from '../checkup/findings';
import { hiddenFindings } from '../checkup/hide-button';
import { text } from '../checkup/messages';

/** Asks about the imported photos that may not belong. `paths` has them by reference id. */
export function OddPhotos(props: { paths: Map<string, string> }): JSX.Element {
  const { health, error } = createCheckup();
  const hidden = createLive(hiddenFindings.read);
  const findings = createMemo(() =>
    (health()?.misfiled ?? [])
      .map((finding) => ({ ...finding, name: props.paths.get(finding.referenceId) }))
      .filter((finding) => finding.name && !hidden()?.includes(KEYS.misfiled(finding))),
  );
  return (
    <Show when={!error()} fallback={<ProblemNotice of={error()} />}>
      <Show when={health()} fallback={<Loading label={text().checking} />}>
        <Section kind="misfiled" findings={findings()} />
      </Show>
    </Show>
  );
}
