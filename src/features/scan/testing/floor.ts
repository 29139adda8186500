import { emptyDatabase, passTime } from '../../../store/testing/fresh-device';
import { createRoot } from 'solid-js';
import { expect, vi } from 'vitest';
import { gradeOf, reasonOf } from '../../../pack/grade';
import { db } from '../../../store/database';
import { createPattern } from '../../../store/library/patterns';
import { closeOrder, countOrder, listPieces, openOrder } from '../../../store/records/orders';
import { getScan, scanImage } from '../../../store/records/scans';
import { createLive } from '../../common/create-live';
import { approve, canBeApproved, objectionToColour, readOrderedColour } from '../approval/approve';
import { withRow } from '../follow-row';
import { liveFrameOf } from '../following/live-frame';
import { createHand } from '../handheld/create-hand';
import { watchMotion } from '../handheld/watch-motion';
import { readOpenOrder } from '../order/read-open-order';
import { inTurn } from '../record-scan';
import { createStation } from '../station/create-station';
import { nameIn, world } from './made-up-engine';
import { frameOf, THINGS } from './things';

// The unit tests compile no JSX, and have no model, camera or loudspeaker.
vi.mock('../../../ui/toast', () => ({ showToast() {} }));
vi.mock('../../../engine/bridge', () => import('./made-up-engine'));
vi.mock('../../../camera/camera', () => ({ sharedCamera: () => ({ lens() {} }) }));
vi.mock('../../common/signals', () => ({ giveSignal: (signal) => sounds.push(signal) }));

export const sounds = [];
const FRAME_MS = 200;
const { signal } = new AbortController();

let now = 0;
let isDiskFull = false;
db.scans.hook('creating', () => {
  if (isDiskFull) throw new DOMException('Full', 'QuotaExceededError');
});

/** Makes the log refuse new rows, or take them again. */
export function fillDisk(isFull) {
  isDiskFull = isFull;
}

/** An empty device that knows the patterns A and B. */
export async function newFloor() {
  await emptyDatabase();
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  vi.spyOn(console, 'error').mockImplementation(() => {});
  [sounds.length, isDiskFull, world.things] = [0, false, THINGS];
  for (const code of ['A', 'B']) world.ids[code] = (await createPattern({ code })).id;
}

/** All are for pattern A. `7/2` is the second line of order 7. */
export function orderNamed(name) {
  const [number, line] = name.split('/');
  return { number, line, pattern: { patternId: world.ids.A, code: 'A' }, quantity: null };
}

/** For each piece of the order: what it really was, and `pass` or why not. */
export async function piecesIn(name) {
  await inTurn(async () => {});
  const describe = async (row) =>
    `${nameIn(await scanImage(row.id, 'thumbnail'))}: ${reasonOf(row) ?? 'pass'}`;
  return Promise.all((await listPieces(orderNamed(name))).map(describe));
}

/** One tab with the station's or the hand's own code, on the real store. */
export class Tab {
  /** Called after each frame. */
  onFrame = async () => {};

  static async open(kind) {
    const tab = Object.assign(new Tab(), { isStation: kind === 'station' });
    await tab.reload();
    if (tab.isStation) await tab.show('table', 10);
    return tab;
  }

  async reload() {
    this.close?.();
    createRoot((dispose) => {
      const live = createLive(readOpenOrder);
      const order = (this.order = () => live() ?? null);
      this.close = dispose;
      this.screen = this.isStation
        ? createStation(order, () => 'run')
        : createHand({ order, isStudied: () => false, onEntry() {} });
      this.watch = this.isStation ? undefined : watchMotion(this.screen);
    });
    await this.settle();
  }

  /** Waits until the screen has followed the database. */
  async settle() {
    await inTurn(async () => {});
    const check = async () => {
      const [order, scan] = [await readOpenOrder(), this.screen.scan()];
      const row = scan && (await getScan(scan.id));
      expect(this.order()).toEqual(order);
      if (order) expect(this.screen.counts()).toEqual(await countOrder(order));
      if (row) expect(gradeOf(scan)).toBe(gradeOf(withRow(scan, row)));
    };
    await vi.waitFor(check, { interval: 2, timeout: 8_000 });
  }

  async frame(name, turn, readAs) {
    now += FRAME_MS;
    passTime(FRAME_MS);
    const frame = frameOf(name, turn, readAs);
    if (this.isStation) await this.screen.onFrame(frame, 'camera', signal);
    else await this.watch(liveFrameOf(frame, 'camera', signal));
    await this.onFrame(name);
  }

  async show(name, frames = 6, turn = 0) {
    for (let frame = 0; frame < frames; frame++) await this.frame(name, turn);
  }

  /** Each comes with a hand, and stays long enough to be read. */
  async lay(...names) {
    for (const name of names) {
      await this.show('hand', 1);
      await this.show(name);
    }
  }

  async count(...names) {
    for (const name of names) {
      await this.lay(name);
      await this.screen.press();
    }
  }

  file(name) {
    this.screen.pause();
    return this.screen.scanFile(new File([name], name), signal);
  }

  async work(name) {
    await (name ? openOrder(orderNamed(name)) : closeOrder());
    await this.settle();
  }

  /** Approves the piece on the screen, if the screen offers that. */
  async approve() {
    const [scan, order] = [this.screen.scan(), this.order()];
    if (!scan || !canBeApproved(scan)) return false;
    const objection = objectionToColour(scan, order, await readOrderedColour(order));
    const isApproved = await approve(scan, order.approval?.scanId, objection !== undefined);
    await this.settle();
    return isApproved;
  }

  /** The solid green of a counted piece that is in sight. */
  get isGreen() {
    const scan = this.screen.scan();
    const isInSight = this.isStation ? this.screen.shows() === 'piece' : this.screen.live()?.id === scan?.id;
    return scan !== undefined && isInSight && !scan.uncounted && gradeOf(scan) === 'pass';
  }
}
