import { useBeforeLeave } from '@solidjs/router';
import ClipboardCheck from 'lucide-solid/icons/clipboard-check';
import Clock from 'lucide-solid/icons/clock';
import Play from 'lucide-solid/icons/play';
import RotateCcw from 'lucide-solid/icons/rotate-ccw';
import Tablet from 'lucide-solid/icons/tablet';
import { createEffect, createMemo, createResource, createSignal, on, Show, type JSX } from 'solid-js';
import { randomId } from '../../../pack/edits';
import { NO_PIECES, type GradeCounts } from '../../../pack/grade';
import { GRADES } from '../../../pack/vocabulary';
import { countRun } from '../../../store/records/scans';
import { IconButton } from '../../../ui/button';
import { every } from '../../../ui/lifetime';
import { createPreview } from '../../capture/create-preview';
import { Shutter, SideButton } from '../../capture/shutter-bar';
import { Viewfinder } from '../../capture/viewfinder';
import { offerUndo, stayBusy } from '../../common/create-action';
import { createLive } from '../../common/create-live';
import { reportProblem } from '../../common/problems';
import { text as scanText } from '../messages';
import { NeedsLibrary } from '../needs-library';
import { Counts } from '../../records/orders/counts';
import { text as orderText } from '../../records/orders/messages';
import { adoptOldOrder, WithOrder } from '../order/open-order';
import { OrderBar } from '../order/order-bar';
import { OrderForm, TicketReader } from '../order/order-form';
import type { OpenOrder } from '../order/read-open-order';
import { Announcer } from '../result/verdict-banner';
import { askToNotify, createSound } from '../../common/signals';
import { Idle, Workspace } from '../workspace';
import { AlarmBanner } from './alarm-banner';
import { createStation } from './create-station';
import { text } from './messages';
import { stationPreference, type StationSettings } from './settings';
import { isOnShift } from './shift';
import { ShiftDialog, type SettingsProps } from './shift-dialog';
import { StationDisplay } from './station-display';
import { StationGuard } from './station-guard';

const CLOCK_TICK_MS = 1_000;

/** The count while there is no order. */
function Tally(props: SettingsProps): JSX.Element {
  const counted = createLive(
    () => props.settings.run,
    async (run) => (run ? await countRun(run).catch(() => NO_PIECES) : NO_PIECES),
  );
  const counts = (): GradeCounts => {
    const sum = { ...props.settings.tally };
    for (const grade of GRADES) sum[grade] += counted()?.[grade] ?? 0;
    return sum;
  };
  const reset = (): void => {
    const { tally, run } = props.settings;
    props.onChange({ tally: NO_PIECES, run: randomId() });
    offerUndo(text().tallyReset, async () => props.onChange({ tally, run }));
  };
  return (
    <Counts counts={counts()}>
      <IconButton icon={RotateCcw} label={text().resetTally} onClick={reset} />
    </Counts>
  );
}

type ScreenProps = SettingsProps & { order: OpenOrder | null };

function SetUp(props: ScreenProps & { onStart: () => void; children: JSX.Element }): JSX.Element {
  const preview = createPreview();
  const [dialog, setDialog] = createSignal<'shift' | 'order'>();
  return (
    <>
      <Workspace
        title={scanText().station}
        camera={<Viewfinder preview={preview} hint={text().stopped} />}
        order={props.children}
        controls={
          <>
            <SideButton icon={Clock} onClick={() => setDialog('shift')}>
              {text().shift}
            </SideButton>
            <Show when={!props.order}>
              <SideButton icon={ClipboardCheck} onClick={() => setDialog('order')}>
                {orderText().order}
              </SideButton>
            </Show>
            <Shutter
              label={text().start}
              icon={Play}
              disabled={props.order?.orphaned}
              onPress={props.onStart}
            />
          </>
        }
      >
        <Idle icon={Tablet} title={text().idle} help={text().idleHelp} />
      </Workspace>
      <Show when={dialog() === 'shift'}>
        <ShiftDialog settings={props.settings} onChange={props.onChange} onClose={() => setDialog()} />
      </Show>
      <Show when={dialog() === 'order'}>
        <OrderForm onClose={() => setDialog()} />
      </Show>
    </>
  );
}

function StationScreen(props: ScreenProps): JSX.Element {
  const [now, setNow] = createSignal(new Date());
  every(CLOCK_TICK_MS, () => setNow(new Date()));
  if (!props.settings.run) props.onChange({ run: randomId() });
  const station = createStation(
    () => props.order,
    () => props.settings.run,
  );
  const started = createMemo(() => props.settings.started);
  const resting = createMemo(
    () => started() && props.settings.followsShift && !isOnShift(props.settings.shift, now()),
  );
  const orphaned = createMemo(() => started() && Boolean(props.order?.orphaned));

  createSound();
  // While it rests as well: a locked station would miss the start of its shift.
  createEffect(() => started() && stayBusy());
  createEffect(on(orphaned, (is) => is && station.raise({ problem: orderText().orphaned })));
  // Without its order, the station would pass every known piece.
  createEffect(
    on(
      () => props.order,
      (order, before) => before && !order && props.onChange({ started: false }),
    ),
  );
  useBeforeLeave(() => props.onChange({ started: false }));
  const start = (): void => {
    station.forgetTable();
    askToNotify();
    props.onChange({ started: true });
  };
  const count = (): JSX.Element => (
    <Show when={props.order} fallback={<Tally settings={props.settings} onChange={props.onChange} />}>
      {(order) => <OrderBar order={order()} counts={station.counts()} last={station.scan()} />}
    </Show>
  );

  return (
    <>
      <Show when={station.alarm()}>
        {(alarm) => <AlarmBanner alarm={alarm()} onDismiss={station.dismiss} />}
      </Show>
      <Show
        when={started()}
        fallback={
          <NeedsLibrary>
            <SetUp settings={props.settings} onChange={props.onChange} order={props.order} onStart={start}>
              {count()}
            </SetUp>
          </NeedsLibrary>
        }
      >
        <StationGuard resting={resting()} />
        <StationDisplay
          station={station}
          order={props.order}
          resting={resting() ? text().resting(props.settings.shift.start) : undefined}
          judging={!orphaned()}
          onStop={() => props.onChange({ started: false })}
        >
          {count()}
        </StationDisplay>
      </Show>
      <TicketReader order={props.order} />
      <Announcer scan={station.scan()} extra={station.isExtra()} />
    </>
  );
}

export default function StationPage(): JSX.Element {
  const [settings, setSettings] = createSignal<StationSettings>();
  const [read] = createResource(() =>
    adoptOldOrder(stationPreference).then(stationPreference.read).then(setSettings),
  );
  // It changes at once, and is saved behind.
  const change = (changes: Partial<StationSettings>): void =>
    void stationPreference.write(setSettings({ ...settings()!, ...changes })).catch(reportProblem);
  return (
    <Show when={read()}>
      <WithOrder>
        {(order) => <StationScreen settings={settings()!} onChange={change} order={order()} />}
      </WithOrder>
    </Show>
  );
}
