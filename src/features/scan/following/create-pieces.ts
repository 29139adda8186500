import { batch, createEffect, createMemo, createSignal, on, onCleanup } from 'solid-js';
import { sharedCamera } from '../../../camera/camera';
import { randomId } from '../../../pack/edits';
import { gradeOf, NO_PIECES, reasonOf, type GradeCounts } from '../../../pack/grade';
import { withWords } from '../../../piece/answer';
import { initialState, isSameOrder, sightOf, type Sight } from '../../../piece/state';
import { step } from '../../../piece/step';
import type { Effect, Event, Scan, State } from '../../../piece/types';
import { countOrder, setOrderColour } from '../../../store/records/orders';
import { amendScan, getScan } from '../../../store/records/scans';
import { createLive } from '../../common/create-live';
import { reportProblem } from '../../common/problems';
import { followWords } from '../follow-words';
import type { OpenOrder } from '../order/open-order';
import { inTurn, saveScan } from '../record-scan';
import { createShown, type Shown } from './create-shown';
import { createKeeper, readLastPiece } from './last-piece';
import { sense, type Look, type Question } from './senses';
import { compareClosely, compareViews, isAlike, isUnmoved, type View } from './view';

/** Of two views, in squared grey levels: what a usual sensor adds. */
const USUAL_NOISE = 0.5;

interface Options {
  mounted: boolean;
  order: () => OpenOrder | null;
  /** The count that a station's piece goes into when there is no order. */
  run?: () => string | undefined;
  onNews: (scan: Scan) => void;
}

/** The state machine as both screens run it: with a camera to ask, a log to write and a screen to fill. */
export interface Pieces extends Pick<Shown, 'scan' | 'aside'> {
  state: () => State;
  sight: () => Sight;
  /** Whether the answer on the screen is that of what the camera shows. */
  inSight: () => boolean;
  /** The open order's, from its rows. */
  counts: () => GradeCounts;
  /** Whether the answer on the screen is a pass beyond the order's quantity. */
  isExtra: () => boolean;
  send: (event: Event) => void;
  /** Takes in one frame. `scene` is what the caller already knows of it. */
  see: (look: Look, scene?: 'table' | 'moving') => Promise<void>;
  clear: () => void;
}

function liesAsBefore(before: View, now: View): boolean {
  return isUnmoved(compareViews(before, now)) && isAlike(compareClosely(before, now, USUAL_NOISE).changed);
}

async function withdraw(id: string): Promise<void> {
  const row = await getScan(id);
  if (row && reasonOf(row) === 'unconfirmed') await amendScan(id, { undone: true });
}

export function createPieces({ mounted, order, run, onNews }: Options): Pieces {
  const [state, setState] = createSignal(initialState(mounted, order(), randomId()));
  const shown = createShown();
  const { scan } = shown;
  const keep = createKeeper();
  const holdColour = (on: boolean): void => sharedCamera().lens()?.holdColour(on);
  /** As it was when the reading began, so that what was swapped in meanwhile is read for itself. */
  let resting: View | undefined;
  let began: View | undefined;

  function carryOut(effect: Exclude<Effect, Question>): void {
    switch (effect.do) {
      case 'show':
        if (!effect.news && !effect.asked && [scan()?.id, shown.aside()?.id].includes(effect.scan.id)) return;
        shown.offer(effect.scan, effect.asked);
        return effect.news ? onNews(effect.scan) : undefined;
      case 'save':
        if (effect.scan.id === scan()?.id) shown.set(effect.scan);
        if (gradeOf(effect.scan) === 'pass' && effect.scan.colour) holdColour(true);
        return void saveScan(effect.scan, run?.());
      case 'amend':
        return void inTurn(() => amendScan(effect.id, effect.words));
      case 'withdraw':
        if (effect.id === scan()?.id) shown.set(undefined);
        return void inTurn(() => withdraw(effect.id));
      case 'colour':
        holdColour(true);
        return void inTurn(() => setOrderColour(effect.colour));
    }
  }

  /** Returns the question about the frame, if the event raises one. */
  function send(event: Event): Question | undefined {
    const before = state();
    const [after, effects] = step(before, event);
    let question: Question | undefined;
    batch(() => {
      setState(after);
      for (const effect of effects) {
        if (effect.do === 'read' || effect.do === 'examine' || effect.do === 'picture') question = effect;
        else carryOut(effect);
      }
    });
    if (after.piece !== before.piece && event.type !== 'restore')
      keep(after.piece, !mounted && event.type === 'examined' && event.here);
    return question;
  }

  const restored = readLastPiece(mounted).then(
    (piece) => piece && send({ type: 'restore', piece }),
    reportProblem,
  );
  createEffect(
    on(order, (open) => {
      if (!isSameOrder(state().order, open)) shown.set(undefined);
      if (typeof open?.colour !== 'object') holdColour(false);
      send({ type: 'order', order: open });
    }),
  );
  onCleanup(() => holdColour(false));
  followWords(scan, (answer, words) => {
    shown.set(withWords(answer, words));
    send({ type: 'said', answer, words });
  });

  const counted = createLive(order, async (open) =>
    open ? await countOrder(open).catch(() => NO_PIECES) : NO_PIECES,
  );
  const counts = (): GradeCounts => counted() ?? NO_PIECES;
  const sight = createMemo(() => sightOf(state()));
  return {
    scan,
    aside: shown.aside,
    state,
    sight,
    counts,
    send,
    inSight: createMemo(() => sight().shows === 'piece' && scan()?.id === state().piece?.answer.id),
    isExtra: createMemo(() => {
      const last = scan();
      const isCounted = last !== undefined && !last.undone && !last.uncounted && gradeOf(last) === 'pass';
      return isCounted && counts().pass > (order()?.quantity ?? Infinity);
    }),
    clear: () => shown.set(undefined),
    async see(look, known) {
      await restored;
      const scene = known ?? (resting && liesAsBefore(resting, look.view) ? 'unmoved' : 'changed');
      let question = send({ type: 'frame', now: look.now, scene });
      while (question) {
        const event = await sense(question, look, state().leather, resting);
        question = send(event);
        const { phase } = state();
        if ('since' in phase && phase.since === look.now) began = look.view;
        if (event.type === 'examined') resting = began;
      }
      shown.review(state().piece?.answer.id);
    },
  };
}
