import type { JSX } from 'solid-js';
import { NeedsLibrary } from '../needs-library';
import { LiveScreen } from './live-screen';
import { text } from './messages';

export default function LivePage(): JSX.Element {
  return (
    <NeedsLibrary>
      <LiveScreen title={text().liveTitle} />
    </NeedsLibrary>
  );
}
