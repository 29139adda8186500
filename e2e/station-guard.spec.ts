import { openWithDemo } from './support/demo';
import { expect, test } from './support/fixtures';
import { film, WITH_CAMERA } from './support/scanning';

test.use({ ...WITH_CAMERA, installs: false });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const warning = (page, words) => page.getByRole('alert').filter({ hasText: words });
const device = (page, key) => page.evaluate((name) => window.device[name], key);
const set = (page, changes) => page.evaluate((values) => Object.assign(window.device, values), changes);

/** WebKit's rules, as its source has them. The test sets and reads `window.device`. */
function actLikeAnIpad() {
  const state = (window.device = { asks: false, saving: false, sirens: 0, tracks: [], locks: [] });
  let tapping = false;
  let tapped = false;
  const onTap = () => {
    tapping = tapped = true;
    setTimeout(() => (tapping = false), 500);
  };
  addEventListener('click', onTap, true);
  Object.defineProperty(navigator.userActivation, 'isActive', { get: () => tapping });
  delete Navigator.prototype.userAgentData;

  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = async (wish) => {
    if (state.asks && !tapping) await new Promise(() => {});
    const stream = await open(wish);
    state.tracks.push(...stream.getTracks());
    return stream;
  };

  navigator.wakeLock.request = async () => {
    if (!tapped || state.saving) throw new DOMException('Permission was denied', 'NotAllowedError');
    const lock = Object.assign(new EventTarget(), { released: false });
    lock.release = async () => {
      lock.released = true;
      lock.dispatchEvent(new Event('release'));
    };
    state.locks.push(lock);
    return lock;
  };

  // Silent mode is on.
  navigator.audioSession = { type: 'auto' };
  Object.defineProperty(AudioContext.prototype, 'state', { get: () => (tapped ? 'running' : 'suspended') });
  OscillatorNode.prototype.start = () => navigator.audioSession.type === 'playback' && state.sirens++;
  OscillatorNode.prototype.stop = () => {};
}

const heldLocks = (page) => page.evaluate(() => window.device.locks.filter((lock) => !lock.released).length);

test.beforeEach(async ({ page }) => {
  await film({ seconds: 1 });
  await openWithDemo(page);
  await page.addInitScript(actLikeAnIpad);
});

async function start(page) {
  await page.goto('match/station');
  await button(page, 'Start').click();
  await expect(page.getByText('Lay a piece down')).toBeVisible();
}

test('a station that rested wakes without asking for the camera again', async ({ page }) => {
  await page.clock.setFixedTime(new Date(2030, 0, 1, 7, 0));
  await page.goto('match/station');
  await button(page, 'Shift').click();
  await page.getByRole('switch', { name: 'Only during the shift' }).check();
  await button(page, 'Done').click();
  await button(page, 'Start').click();
  await expect(page.getByText('Resting until 08:00')).toBeVisible();
  await set(page, { asks: true });
  // Longer than a camera that nobody holds stays open.
  await page.waitForTimeout(4_000);
  await page.clock.setFixedTime(new Date(2030, 0, 1, 8, 0));
  await expect(page.getByText('Lay a piece down')).toBeVisible();
  expect(await device(page, 'sirens')).toBe(0);
});

test('a station that gets no picture, or a black one, sounds in silent mode', async ({ page }) => {
  await start(page);
  await set(page, { asks: true });
  await page.evaluate(() => window.device.tracks.at(-1).dispatchEvent(new Event('ended')));
  const blind = warning(page, 'The station cannot see');
  await expect(blind).toContainText('The camera has stopped');
  await expect(blind).toContainText('Allow the camera if asked');
  await expect.poll(() => device(page, 'sirens')).toBeGreaterThan(1);
  await blind.getByRole('button', { name: 'Try again' }).click();
  await expect(blind).toBeHidden();

  await page.evaluate(() => (window.device.tracks.at(-1).enabled = false));
  await expect(blind).toBeVisible();
  await button(page, 'Stop').click();
  await expect(blind).toBeHidden();
  expect(await page.evaluate(() => navigator.audioSession.type)).toBe('auto');
});

test('after a reload one tap brings back sound and the wake lock, and a lost lock is told', async ({
  page,
}) => {
  await start(page);
  await page.reload();
  await expect(warning(page, 'The alarm cannot sound')).toBeVisible();
  expect(await heldLocks(page)).toBe(0);
  await button(page, 'Tap here').click();
  await expect(button(page, 'Tap here')).toBeHidden();
  expect(await heldLocks(page)).toBe(1);

  await set(page, { saving: true });
  await page.evaluate(() => window.device.locks.at(-1).release());
  const sleepy = warning(page, 'The screen may switch off');
  await sleepy.getByRole('button', { name: 'Tap here' }).click();
  await expect(sleepy).toContainText('Switch battery saving off');
  await button(page, 'It is set to stay on').click();
  await expect(sleepy).toBeHidden();
});
