import { createSignal, For, Show, type JSX } from 'solid-js';
import { isLeatherMatch } from '../../../engine/model-choice';
import {
  installedModels,
  installModel,
  previewSwitch,
  switchToModel,
  type SwitchPreview,
} from '../../../engine/models';
import type { Gap } from '../../../engine/types';
import { formatList } from '../../../i18n/format';
import { getPattern } from '../../../store/library/patterns';
import { Button, ButtonLink } from '../../../ui/button';
import { ConfirmDialog } from '../../../ui/dialog';
import { Notice } from '../../../ui/notice';
import { Page } from '../../../ui/page';
import { Loading } from '../../../ui/progress';
import type { ModelManifest } from '../../../vision/embedding/manifest';
import { ProblemNotice } from '../../common/controls';
import { createAction } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { engineStatus } from '../device-health/engine-status';
import { text } from './messages';
import { ModelCard } from './model-card';
import { OwnModel } from './own-model';

interface Proposal {
  manifest: ModelManifest;
  preview: SwitchPreview;
  /** For a model that is not installed yet. */
  file?: File;
}

const CODES_NAMED = 12;

async function codesOf(patternIds: string[]): Promise<string> {
  const named = await Promise.all(patternIds.slice(0, CODES_NAMED).map((id) => getPattern(id)));
  const codes = named.flatMap((pattern) => pattern?.code ?? []);
  const more = patternIds.length - named.length;
  return formatList(more > 0 ? [...codes, text().more(more)] : codes);
}

/** `held` is the gap that a waiting model would leave. */
function GapNotice(props: { gap: Gap | null; held?: boolean; children: JSX.Element }): JSX.Element {
  const codes = createLive(() => props.gap?.patternIds ?? [], codesOf);
  return (
    <Show when={props.gap}>
      {(gap) => (
        <Notice
          tone="warn"
          title={text()[props.held ? 'held' : 'gap'](gap().references)}
          actions={props.children}
        >
          <Show when={codes()}>{(list) => <p>{text()[props.held ? 'wouldMiss' : 'misses'](list())}</p>}</Show>
          <p>{props.held ? text().heldRemedy : text().gapRemedy}</p>
        </Notice>
      )}
    </Show>
  );
}

export default function ModelsPage(): JSX.Element {
  const models = createLive(installedModels);
  const [proposal, setProposal] = createSignal<Proposal>();
  const [file, setFile] = createSignal<File>();

  const propose = createAction(async (manifest: ModelManifest, from?: File) =>
    setProposal({ manifest, file: from, preview: await previewSwitch(manifest) }),
  );
  const accept = createAction(async (accepted: Proposal) => {
    if (accepted.file) await installModel(accepted.file, accepted.manifest);
    await switchToModel(accepted.manifest);
    if (accepted.file) setFile(undefined);
    setProposal(undefined);
  });
  const proposeUpdate = (): void => {
    const update = models()?.find(({ wanted }) => wanted);
    if (update) void propose.run(update.manifest);
  };

  return (
    <Page title={text().title} lead={text().lead} back="/admin/packs" narrow>
      <ProblemNotice of={engineStatus().error} />
      <GapNotice gap={engineStatus().heldUpdate} held>
        <Button onClick={proposeUpdate}>{text().switchAnyway}</Button>
      </GapNotice>
      <GapNotice gap={engineStatus().gap}>
        <ButtonLink href="/admin/import">{text().importPhotos}</ButtonLink>
      </GapNotice>
      <For each={models()} fallback={<Loading />}>
        {(model) => <ModelCard model={model} onUse={() => void propose.run(model.manifest)} />}
      </For>
      <OwnModel file={file()} onFile={setFile} onUse={(manifest) => void propose.run(manifest, file())} />
      <Show when={proposal()} keyed>
        {({ manifest, preview }) => (
          <ConfirmDialog
            title={text().switchTo(manifest.name)}
            confirm={text().switch}
            busy={accept.pending()}
            onConfirm={() => void accept.run(proposal()!)}
            onClose={() => setProposal(undefined)}
          >
            <p>{preview.reEmbedded > 0 ? text().willReEmbed(preview.reEmbedded) : text().takesOverAtOnce}</p>
            {isLeatherMatch(manifest) && <p>{text().leatherMatchRule}</p>}
            {preview.leftOut > 0 && <Notice tone="warn">{text().willLeaveOut(preview.leftOut)}</Notice>}
          </ConfirmDialog>
        )}
      </Show>
    </Page>
  );
}
