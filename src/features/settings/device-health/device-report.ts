import { engine } from '../../../engine/bridge';
import { isInstalled, platform } from '../../../offline/installation';
import { readiness } from '../../../offline/readiness';
import { APP_VERSION } from '../../../offline/version';
import { libraryCounts } from '../../../store/library/patterns';
import { noteError, recentErrors } from '../../common/recent-errors';
import { deviceStorage, refreshStorage } from './device-storage';
import { currentHealth } from './health-light';
import { cameraFacts } from './take-notes';

const PATIENCE_MS = 60_000;

/** The report is most needed where things fail or hang, so no part may hold up the rest. */
function orWhyNot<Part>(part: Promise<Part>): Promise<Part | 'failed' | 'no answer'> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve('no answer'), PATIENCE_MS);
    const fail = (error: unknown): void => {
      noteError(error);
      resolve('failed');
    };
    void part.then(resolve, fail).finally(() => clearTimeout(timer));
  });
}

function browserFacts(): object {
  const has = (owner: object, names: string[]): string[] => names.filter((name) => name in owner);
  return {
    userAgent: navigator.userAgent,
    platform: platform(),
    language: navigator.language,
    installed: isInstalled(),
    secure: isSecureContext,
    isolated: crossOriginIsolated,
    cores: navigator.hardwareConcurrency,
    memoryGigabytes: (navigator as { deviceMemory?: number }).deviceMemory,
    screen: { width: screen.width, height: screen.height, pixelRatio: devicePixelRatio },
    offers: [
      ...has(navigator, ['audioSession', 'gpu', 'locks', 'serviceWorker', 'share', 'vibrate', 'wakeLock']),
      ...has(globalThis, ['ImageDecoder', 'Notification', 'VideoFrame']),
    ],
  };
}

function cameras(): object | string {
  const facts = cameraFacts.read();
  if (!facts) return 'never opened';
  // Android numbers its cameras. Elsewhere a label can hold the name of a phone's owner.
  return platform() === 'android'
    ? facts
    : { ...facts, cameras: facts.cameras.map(({ open }) => ({ open })) };
}

function engineFacts(): object {
  const { state, model, backend, threads, safeMode, gpuLost } = engine.status();
  return { state, modelId: model?.id, builtIn: model?.builtIn, backend, threads, safeMode, gpuLost };
}

/** What a bug report needs to know of this device. It holds no photo, and no name of a pattern, person or host. */
export async function deviceReport(): Promise<Blob> {
  const [library, selfTest] = await Promise.all([
    orWhyNot(libraryCounts()),
    orWhyNot(engine.selfTest()),
    orWhyNot(refreshStorage()),
  ]);
  const runs = engine.status().state === 'ready' && selfTest !== 'no answer';
  const milliseconds = runs ? await orWhyNot(engine.measure()) : 'not measured';
  const report = {
    format: 'grainmatch-device-report',
    version: APP_VERSION,
    madeAt: new Date().toISOString(),
    health: currentHealth(),
    browser: browserFacts(),
    camera: cameras(),
    storage: deviceStorage() ?? 'not told',
    offline: readiness(),
    library,
    engine: engineFacts(),
    selfTest,
    milliseconds,
    errors: recentErrors(),
  };
  return new Blob([JSON.stringify(report, null, 2)], { type: 'application/json' });
}
