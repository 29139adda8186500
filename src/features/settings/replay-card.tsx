import { createMemo, For, Show, type JSX } from 'solid-js';
import { formatNumber } from '../../i18n/format';
import type { MatchingSettings } from '../../matching/types';
import { cutoffsOf } from '../../matching/verdict';
import type { ScanRow } from '../../store/scan-rows';
import { ButtonLink } from '../../ui/button';
import { Notice } from '../../ui/notice';
import { Card } from '../../ui/page';
import { createLive } from '../common/create-live';
import { VerdictBadge } from '../common/verdict-badge';
import { ScoreChart } from '../records/score-chart';
import { text } from './messages';
import { JUDGED_VERDICTS, replay, replayableScans, type Replay } from './replay';
import styles from './settings.module.css';

interface Change {
  saved: MatchingSettings;
  draft: MatchingSettings;
}

function Comparison(props: Change & { scans: ScanRow[] }): JSX.Element {
  const now = createMemo(() => replay(props.scans, cutoffsOf(props.saved)));
  const after = createMemo(() => replay(props.scans, cutoffsOf(props.draft)));
  const changed = (): number =>
    after().verdicts.filter((verdict, place) => verdict !== now().verdicts[place]).length;
  const row = (name: JSX.Element, count: (outcome: Replay) => number): JSX.Element => (
    <tr>
      <th scope="row">{name}</th>
      <td>{formatNumber(count(now()))}</td>
      <td data-changed={count(now()) !== count(after())}>{formatNumber(count(after()))}</td>
    </tr>
  );
  return (
    <>
      <strong role="status">{text().changed(changed())}</strong>
      <table class={styles.comparison}>
        <thead>
          <tr>
            <th scope="col">{text().verdict}</th>
            <th scope="col">{text().now}</th>
            <th scope="col">{text().after}</th>
          </tr>
        </thead>
        <tbody>
          <For each={JUDGED_VERDICTS}>
            {(verdict) =>
              row(
                <VerdictBadge verdict={verdict} />,
                ({ verdicts }) => verdicts.filter((one) => one === verdict).length,
              )
            }
          </For>
          {row(<>{text().wrongMatches}</>, ({ wrongMatches }) => wrongMatches)}
        </tbody>
      </table>
      <ScoreChart bins={after().bins} threshold={cutoffsOf(props.draft).threshold} />
    </>
  );
}

/** What the draft would have done to the latest scans, beside what the saved settings do. */
export function ReplayCard(props: Change): JSX.Element {
  const recent = createLive(() => props.saved.rule, replayableScans);
  const isSameRule = (): boolean => props.draft.rule === props.saved.rule;
  const scans = (): ScanRow[] | undefined => (isSameRule() && recent()?.length ? recent() : undefined);
  return (
    <Card title={text().replay} lead={scans() && text().replayLead(scans()!.length)}>
      <Show when={!isSameRule() || props.draft.colourDecides !== props.saved.colourDecides}>
        <Notice>{text().otherScores}</Notice>
      </Show>
      <Show when={recent()?.length === 0}>
        <p class="muted">{text().noReplay}</p>
      </Show>
      <Show when={scans()}>{(known) => <Comparison {...props} scans={known()} />}</Show>
      <ButtonLink href="/admin/accuracy">{text().accuracyCheck}</ButtonLink>
    </Card>
  );
}
