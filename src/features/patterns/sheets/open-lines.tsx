import { Show, type JSX } from 'solid-js';
import { colourLabel } from '../../../pack/catalogue/colours';
import {
  closePlannedLines,
  listPlannedLines,
  type PlannedLine,
} from '../../../store/catalogue/planned-lines';
import { GrowingList } from '../../../ui/keyed';
import { Badge } from '../../../ui/notice';
import { Card } from '../../../ui/page';
import { ActionButton } from '../../common/controls';
import { offerUndo } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { termsInWords } from './line-words';
import { text } from './messages';
import styles from './sheets.module.css';

function titleOf({ number, pattern, colour }: PlannedLine): string {
  return [number, pattern.code, colour && colourLabel(colour)].filter(Boolean).join(' · ');
}

async function close({ id, number }: PlannedLine): Promise<void> {
  offerUndo(text().lineClosed(number), await closePlannedLines([id]));
}

/** The planned lines that tablets show, with a way to close one that no sheet will. */
export function OpenLines(): JSX.Element {
  const lines = createLive(() => listPlannedLines());
  return (
    <Show when={lines()?.length}>
      <Card title={text().openOrders} lead={text().openOrdersLead(lines()!.length)}>
        <GrowingList items={lines()!} keyOf={({ id }) => id} first={10} step={100} class={styles.rows}>
          {(line) => (
            <>
              <div class="grow">
                <strong>{titleOf(line())}</strong>
                <p class="row muted small">
                  {termsInWords(line())}
                  <Show when={line().patternState !== 'taught'}>
                    <Badge tone="warn">
                      {text().patternState[line().patternState === 'missing' ? 'missing' : 'untaught']}
                    </Badge>
                  </Show>
                </p>
              </div>
              <ActionButton
                variant="quiet"
                aria-label={text().closeLine(titleOf(line()))}
                run={() => close(line())}
              >
                {text().close}
              </ActionButton>
            </>
          )}
        </GrowingList>
      </Card>
    </Show>
  );
}
