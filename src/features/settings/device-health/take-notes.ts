import { createEffect } from 'solid-js';
import { sharedCamera } from '../../../camera/camera';
import type { CameraChoice } from '../../../camera/stream';
import { untilDisposed } from '../../../ui/lifetime';
import { localNote } from '../../common/local-note';
import { noteError } from '../../common/recent-errors';
import { followProblem } from '../../sharing/services';
import { engineStatus } from './engine-status';

/** The cameras as they were when one was last open: a browser tells nothing of them at other times. */
export interface CameraFacts {
  cameras: { label: string; open: boolean }[];
  settings: object;
  capabilities: object;
}

export const cameraFacts = localNote<CameraFacts>('camera-facts');

function withoutIds(facts: object): object {
  return Object.fromEntries(Object.entries(facts).filter(([name]) => !name.endsWith('Id')));
}

function noteCameraFacts(track: MediaStreamTrack, choices: CameraChoice[]): void {
  const settings = track.getSettings();
  cameraFacts.write({
    cameras: choices.map(({ id, label }) => ({ label, open: id === settings.deviceId })),
    settings: withoutIds(settings),
    capabilities: withoutIds(track.getCapabilities?.() ?? {}),
  });
}

/** For the device report: the camera, and errors that no screen words. The others are noted as they are worded. */
export function takeNotes(): void {
  const camera = sharedCamera();
  const listening = { signal: untilDisposed() };
  addEventListener('error', ({ error }) => error && noteError(error), listening);
  addEventListener('unhandledrejection', ({ reason }) => noteError(reason), listening);
  createEffect(() =>
    [engineStatus().error, followProblem(), camera.cause()].filter(Boolean).forEach(noteError),
  );
  createEffect(() => {
    const track = camera.stream()?.getVideoTracks()[0];
    if (track) noteCameraFacts(track, camera.choices());
  });
}
