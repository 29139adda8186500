import { Match, Show, Switch, type JSX } from 'solid-js';
import { formatPercent, formatScore } from '../../../../i18n/format';
import type { Evaluation } from '../../../../matching/evaluation';
import { MOST_STRANGERS, MOST_WRONG, type Rates } from '../../../../matching/rates';
import type { MatchingSettings } from '../../../../matching/types';
import { readSettings, writeSettings } from '../../../../store/library/settings';
import { Button } from '../../../../ui/button';
import { Notice } from '../../../../ui/notice';
import { Card } from '../../../../ui/page';
import { Table } from '../../../../ui/table';
import { createAction, offerUndo } from '../../../common/create-action';
import { createLive } from '../../../common/create-live';
import { text } from './messages';

type ChosenCutoffs = Pick<MatchingSettings, 'threshold' | 'margin'>;

const share = (value: number): string => formatPercent(value, 1);

const ROWS = [
  ['threshold', formatScore],
  ['margin', formatScore],
  ['right', share],
  ['wrong', share],
  ['stranger', share],
] as const;

function Comparison(props: { now: Rates; proposed: Rates }): JSX.Element {
  return (
    <Table
      rows={ROWS}
      columns={[
        [<span class="visually-hidden">{text().setting}</span>, ([name]) => text()[name]],
        [text().now, ([name, format]) => format(props.now[name])],
        [text().proposed, ([name, format]) => format(props.proposed[name])],
      ]}
    />
  );
}

/** Other cutoffs that gain nothing on any count are no improvement. */
function betterThanCurrent({ current, recommended }: Evaluation): Rates | null {
  if (!recommended) return null;
  const { right, wrong, stranger } = recommended;
  return right > current.right || wrong < current.wrong || stranger < current.stranger ? recommended : null;
}

export function Recommendation(props: { evaluation: Evaluation }): JSX.Element {
  const settings = createLive(readSettings);
  const isManual = (): boolean => (settings()?.threshold ?? settings()?.margin ?? null) !== null;
  const use = async ({ threshold, margin }: ChosenCutoffs): Promise<void> => {
    await writeSettings({ threshold, margin });
  };
  const applying = createAction(async (cutoffs: ChosenCutoffs) => {
    const before = await readSettings();
    await use(cutoffs);
    offerUndo(text().applied, () => use(before));
  });
  return (
    <Card title={text().recommended} lead={text().limits(share(MOST_WRONG), share(MOST_STRANGERS))}>
      <Switch fallback={<Notice tone="good">{text().inUse}</Notice>}>
        <Match when={!props.evaluation.recommended}>
          <Notice tone="warn" title={text().noneSafe}>
            {text().noneSafeLead}
          </Notice>
        </Match>
        <Match when={betterThanCurrent(props.evaluation)}>
          {(better) => (
            <>
              <Comparison now={props.evaluation.current} proposed={better()} />
              <Button variant="primary" busy={applying.pending()} onClick={() => void applying.run(better())}>
                {text().apply}
              </Button>
            </>
          )}
        </Match>
      </Switch>
      <Show when={isManual()}>
        <Button variant="quiet" onClick={() => void applying.run({ threshold: null, margin: null })}>
          {text().automatic}
        </Button>
      </Show>
    </Card>
  );
}
