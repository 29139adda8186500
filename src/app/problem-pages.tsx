import Compass from 'lucide-solid/icons/compass';
import TriangleAlert from 'lucide-solid/icons/triangle-exclamation-point';
import type { JSX } from 'solid-js';
import { text as common } from '../features/common/messages';
import { describeProblem } from '../features/common/problems';
import { Button } from '../ui/button';
import { EmptyState } from '../ui/notice';
import { Page } from '../ui/page';
import { text } from './messages';

export function NotFoundPage(): JSX.Element {
  return (
    <Page title={text().notFound}>
      <EmptyState icon={Compass} title={text().notFoundTitle} way={['/match', text().toScan]}>
        {text().notFoundHelp}
      </EmptyState>
    </Page>
  );
}

export function FailedPage(props: { error: unknown }): JSX.Element {
  console.error(props.error);
  return (
    <Page title={text().failed}>
      <EmptyState
        icon={TriangleAlert}
        tone="bad"
        title={text().failedTitle}
        actions={
          <Button variant="primary" onClick={() => location.reload()}>
            {common().reload}
          </Button>
        }
      >
        <p role="alert">{describeProblem(props.error)}</p>
      </EmptyState>
    </Page>
  );
}
