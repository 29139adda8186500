import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { createSignal, Show, type JSX } from 'solid-js';
import { engine } from '../../engine/bridge';
import { formatDateTime } from '../../i18n/format';
import { readFolder } from '../../store/packs/folder';
import {
  followedPack,
  heldEdition,
  LIBRARY_FILE,
  resolveAddress,
  type Following,
} from '../../store/packs/following';
import { Button } from '../../ui/button';
import { TextField, Toggle } from '../../ui/fields';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { ProgressBar } from '../../ui/progress';
import { ActionButton, Form, ProblemNotice } from '../common/controls';
import { createLive } from '../common/create-live';
import { text } from './follow-messages';
import { checkFollowedPack, checking, followProblem, stopFollowing } from './services';

function FollowForm(): JSX.Element {
  const folder = createLive(readFolder);
  const [fromFolder, setFromFolder] = createSignal(true);
  const inFolder = (): boolean => folder()?.role === 'tablet' && fromFolder();
  const [mirror, setMirror] = createSignal(false);
  const follow = async ({ address }: { address: string }): Promise<void> => {
    const source = inFolder() ? { address: LIBRARY_FILE, inFolder: true } : { address: address.trim() };
    const following = { ...source, mirror: mirror() };
    resolveAddress(following.address, document.baseURI);
    await engine.start();
    await followedPack.write(following);
    await checkFollowedPack();
  };
  return (
    <Form submit={text().follow} onSubmit={follow}>
      <Show when={folder()?.role === 'tablet'}>
        <Toggle label={text().fromFolder} value={fromFolder()} onValue={setFromFolder} />
      </Show>
      <Show when={!inFolder()}>
        <TextField
          label={text().address}
          hint={text().addressHint}
          name="address"
          value={LIBRARY_FILE}
          required
          inputmode="url"
          autocapitalize="none"
          spellcheck={false}
        />
      </Show>
      <Toggle label={text().mirror} hint={text().mirrorHint} value={mirror()} onValue={setMirror} />
    </Form>
  );
}

function FollowStatus(props: { following: Following }): JSX.Element {
  const edition = createLive(heldEdition);
  return (
    <>
      <p>
        {text().following(
          props.following.inFolder ? text().inFolder : props.following.address,
          props.following.mirror,
        )}
      </p>
      <Show when={edition()}>
        {(held) => (
          <Notice tone="good" title={text().edition(held().checksum.slice(0, 8))}>
            <p>{text().holds(held().patterns, held().createdAt ? formatDateTime(held().createdAt) : '')}</p>
            <p class="small">{text().checked(formatDateTime(held().checkedAt))}</p>
          </Notice>
        )}
      </Show>
      <ProblemNotice of={!checking() && followProblem()} tone="warn" />
      <Show when={checking()?.total ? checking() : null}>
        {(progress) => <ProgressBar label={text().taking} {...progress()} asShare />}
      </Show>
      <div class="row">
        <Button icon={RefreshCw} busy={Boolean(checking())} onClick={() => void checkFollowedPack()}>
          {text().checkNow}
        </Button>
        <ActionButton variant="quiet" run={stopFollowing}>
          {text().stop}
        </ActionButton>
      </div>
    </>
  );
}

export function FollowCard(): JSX.Element {
  const following = createLive(followedPack.read);
  return (
    <Card title={text().title} lead={text().lead}>
      <Show when={following()} fallback={following() === null && <FollowForm />}>
        {(current) => <FollowStatus following={current()} />}
      </Show>
    </Card>
  );
}
