import { Show, type JSX } from 'solid-js';
import { ButtonLink } from '../../../ui/button';
import { Notice } from '../../../ui/notice';
import { createReadiness } from './create-readiness';
import { text } from './messages';
import { countUnready } from './readiness';

/** How many patterns are ready, with the way to the others. Nothing while all are. */
export function ReadinessSummary(): JSX.Element {
  const all = createReadiness();
  const unready = (): number => (all() ? countUnready(all()!) : 0);
  return (
    <Show when={unready() > 0}>
      <Notice
        title={text().readyCount(all()!.size - unready(), all()!.size)}
        actions={<ButtonLink href="/admin/patterns?show=unready">{text().showUnready}</ButtonLink>}
      />
    </Show>
  );
}
