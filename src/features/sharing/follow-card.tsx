import RefreshCw from 'lucide-solid/icons/refresh-cw';
import { createSignal, Show, type JSX } from 'solid-js';
import { GrainmatchError } from '../../common/error';
import { engine } from '../../engine/bridge';
import { formatDateTime } from '../../i18n/format';
import { countOwnChanges } from '../../store/packs/editions';
import { readFolder } from '../../store/packs/folder';
import {
  editionName,
  followedPack,
  heldEdition,
  LIBRARY_FILE,
  resolveAddress,
  type Edition,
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

function HeldEdition(props: { edition: Edition }): JSX.Element {
  const ownChanges = createLive(countOwnChanges);
  const name = (): string => editionName(props.edition);
  const made = (): string => (props.edition.createdAt ? formatDateTime(props.edition.createdAt) : '');
  const setAside = (
    <Notice tone="warn" title={text().notHeld(name())}>
      <p>{text().notHeldHint}</p>
    </Notice>
  );
  return (
    <Show when={!props.edition.isSetAside} fallback={setAside}>
      <Notice tone="good" title={text().edition(name())}>
        <p>{text().holds(props.edition.patterns, made())}</p>
        <Show when={ownChanges()}>{(count) => <p>{text().ownChanges(count())}</p>}</Show>
        <p class="small">{text().checked(formatDateTime(props.edition.checkedAt))}</p>
      </Notice>
    </Show>
  );
}

function isSetAside(problem: unknown): boolean {
  return problem instanceof GrainmatchError && problem.code === 'follow-set-aside';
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
      <Show when={edition()}>{(held) => <HeldEdition edition={held()} />}</Show>
      <ProblemNotice of={!checking() && !isSetAside(followProblem()) && followProblem()} tone="warn" />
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
