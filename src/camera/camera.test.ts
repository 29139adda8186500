import { createRoot } from 'solid-js';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { isWebKit } from '../common/webkit';
import { createCamera } from './camera';
import { lastLevels } from './frames';

vi.mock('../common/webkit', () => ({ isWebKit: vi.fn() }));
vi.mock('./frames', () => ({ lastLevels: vi.fn() }));

let page, getUserMedia, camera;

function fakeStream(deviceId = 'back', capabilities = {}, settings = {}) {
  const track = Object.assign(new EventTarget(), {
    stop: vi.fn(),
    applyConstraints: vi.fn(async () => {}),
    getCapabilities: () => capabilities,
    getSettings: () => ({ deviceId, ...settings }),
  });
  return { track, getTracks: () => [track], getVideoTracks: () => [track] };
}

const hold = () => createRoot((dispose) => (camera.hold(), dispose));
const settle = () => vi.advanceTimersByTimeAsync(0);
const linger = () => vi.advanceTimersByTimeAsync(10_000);

async function setHidden(hidden) {
  page.hidden = hidden;
  page.dispatchEvent(new Event('visibilitychange'));
  await settle();
}

beforeEach(() => {
  const stored = new Map();
  page = Object.assign(new EventTarget(), { hidden: false });
  getUserMedia = vi.fn(async ({ video }) => fakeStream(video.deviceId?.exact));
  const mediaDevices = Object.assign(new EventTarget(), { getUserMedia, enumerateDevices: async () => [] });
  vi.useFakeTimers();
  vi.stubGlobal('document', page);
  vi.stubGlobal('isSecureContext', true);
  vi.stubGlobal('navigator', { mediaDevices });
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key),
    setItem: (key, id) => stored.set(key, id),
  });
  lastLevels.mockReturnValue([120, 100, 80]);
  isWebKit.mockReturnValue(false);
  camera = createCamera();
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('one stream serves one screen after another, and stops after the last', async () => {
  const leaveFirst = hold();
  await settle();
  const { track } = camera.stream();
  leaveFirst();
  const leaveSecond = hold();
  await linger();
  expect(getUserMedia).toHaveBeenCalledOnce();
  expect(track.stop).not.toHaveBeenCalled();
  leaveSecond();
  await linger();
  expect(track.stop).toHaveBeenCalled();
});

test('a stream that is granted after the user has left is stopped', async () => {
  const late = fakeStream();
  let grant;
  getUserMedia.mockReturnValue(new Promise((resolve) => (grant = resolve)));
  hold()();
  await linger();
  grant(late);
  await settle();
  expect(late.track.stop).toHaveBeenCalled();
  expect(camera.stream()).toBeUndefined();
});

test('a hidden page lets go, and comes back with its torch and zoom', async () => {
  getUserMedia.mockImplementation(async () =>
    fakeStream('back', { torch: true, zoom: { min: 100, max: 250 } }),
  );
  hold();
  await settle();
  const first = camera.stream();
  expect(getUserMedia.mock.calls[0][0].video.zoom).toBe(true);
  expect(camera.lens().zooms).toEqual([1, 1.5, 2]);
  await camera.lens().setTorch(true);
  await camera.lens().setZoom(2);
  await setHidden(true);
  expect(first.track.stop).toHaveBeenCalled();
  await setHidden(false);
  expect(camera.stream().track.applyConstraints).toHaveBeenCalledWith({
    advanced: [{ torch: true }, { zoom: 200 }],
  });
  expect(camera.lens().torch()).toBe(true);
});

test('after a refusal, only the user asks again', async () => {
  getUserMedia.mockRejectedValueOnce(new DOMException('', 'NotAllowedError'));
  const leave = hold();
  await settle();
  leave();
  await linger();
  hold();
  await setHidden(true);
  await setHidden(false);
  expect(camera.failure()).toBe('denied');
  expect(getUserMedia).toHaveBeenCalledOnce();
  camera.restart();
  await settle();
  expect(camera.stream()).toBeDefined();
});

test('the chosen camera is remembered, and another stands in when it is gone', async () => {
  camera.choose('macro');
  camera = createCamera();
  hold();
  await settle();
  expect(camera.lens().cameraId).toBe('macro');
  getUserMedia.mockRejectedValueOnce(new DOMException('', 'OverconstrainedError'));
  camera.restart();
  await settle();
  expect(camera.lens().cameraId).toBe('back');
});

test('a camera that is unplugged says so, and returns when it is plugged in', async () => {
  hold();
  await settle();
  camera.stream().track.dispatchEvent(new Event('ended'));
  expect(camera.failure()).toBe('stalled');
  navigator.mediaDevices.dispatchEvent(new Event('devicechange'));
  await settle();
  expect(camera.failure()).toBeUndefined();
});

test.each(['camera2', 'camera'])(
  'on Android the main lens is opened, by labels like "%s 0"',
  async (word) => {
    const labels = { front: '1, facing front', wide: '2, facing back', main: '0, facing back' };
    const opened = [];
    navigator.mediaDevices.enumerateDevices = async () =>
      Object.entries(labels).map(([deviceId, label]) => ({
        kind: 'videoinput',
        deviceId,
        label: opened.length > 0 ? `${word} ${label}` : '',
      }));
    getUserMedia.mockImplementation(async ({ video }) => {
      if (opened.some(({ track }) => track.stop.mock.calls.length === 0))
        throw new DOMException('', 'NotReadableError');
      opened.push(fakeStream(video.deviceId?.exact ?? 'wide'));
      return opened.at(-1);
    });
    hold();
    await settle();
    camera.restart();
    await settle();
    camera.choose('wide');
    await settle();
    expect(opened.map(({ track }) => track.getSettings().deviceId)).toEqual(['wide', 'main', 'main', 'wide']);
  },
);

const MODES = ['continuous', 'manual'];

/** What the camera makes of the last call. WebKit applies only the first set. */
function applied() {
  const { advanced } = camera.stream().track.applyConstraints.mock.lastCall[0];
  return Object.assign({}, ...(isWebKit() ? advanced.slice(0, 1) : advanced));
}

async function openAdjustable() {
  const offered = { torch: true, zoom: { min: 1, max: 4 }, exposureMode: MODES, whiteBalanceMode: MODES };
  const stale = { exposureTime: 200, colorTemperature: 2850 };
  getUserMedia.mockImplementation(async () => fakeStream('back', offered, stale));
  hold();
  await settle();
}

test.each([
  ['Chrome', false],
  ['Safari', true],
])(
  'in %s, torch, zoom and a held white balance work together, and exposure stays automatic',
  async (_, is) => {
    isWebKit.mockReturnValue(is);
    await openAdjustable();
    await camera.lens().setTorch(true);
    await camera.lens().setZoom(2);
    camera.lens().holdColour(true);
    lastLevels.mockReturnValue([60, 50, 40]);
    await linger();
    expect(applied()).toEqual({ torch: true, zoom: 2, whiteBalanceMode: 'manual' });
    camera.lens().holdColour(false);
    expect(applied()).toEqual({ torch: true, zoom: 2, whiteBalanceMode: 'continuous' });
  },
);

test('a camera whose tint jumps when it is held is let go, and after a second jump left alone', async () => {
  await openAdjustable();
  const modes = [];
  for (let tries = 0; tries < 3; tries++) {
    lastLevels.mockReturnValue([120, 100, 80]);
    camera.lens().holdColour(true);
    modes.push(applied().whiteBalanceMode);
    lastLevels.mockReturnValue([90, 100, 120]);
    await linger();
    expect(applied().whiteBalanceMode).toBe('continuous');
  }
  expect(modes).toEqual(['manual', 'manual', 'continuous']);
});

test('no camera stays held after the page that held it has gone', async () => {
  await openAdjustable();
  camera.lens().holdColour(true);
  camera = createCamera();
  await openAdjustable();
  expect(applied().whiteBalanceMode).toBe('continuous');
});
