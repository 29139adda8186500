export type CameraFailure = 'denied' | 'busy' | 'absent' | 'insecure' | 'stalled';

export interface CameraChoice {
  id: string;
  label: string;
}

// Enough for a 640 px square. More only slows every frame down.
const SIZE = { width: { ideal: 1280 }, height: { ideal: 960 } };
const BACK = { facingMode: { ideal: 'environment' } };

export function failureOf(error: unknown): CameraFailure {
  if (!isSecureContext) return 'insecure';
  const name = error instanceof Object && 'name' in error ? error.name : '';
  if (name === 'NotAllowedError' || name === 'SecurityError') return 'denied';
  // Firefox reports a camera that another app holds as AbortError.
  return name === 'NotReadableError' || name === 'AbortError' ? 'busy' : 'absent';
}

/** Asks for less at each step. A refusal ends it, since asking again would prompt again. */
export async function openStream(preferredId: string | null): Promise<MediaStream> {
  const wishes = [
    ...(preferredId ? [{ ...SIZE, deviceId: { exact: preferredId } }] : []),
    { ...SIZE, ...BACK },
  ];
  for (const video of wishes) {
    try {
      return await navigator.mediaDevices.getUserMedia({ video });
    } catch (error) {
      if (failureOf(error) === 'denied') throw error;
    }
  }
  return navigator.mediaDevices.getUserMedia({ video: BACK });
}

export function stopStream(stream: MediaStream | undefined): void {
  for (const track of stream?.getTracks() ?? []) track.stop();
}

/** Browsers name their cameras only once one is open. */
export async function listCameras(): Promise<CameraChoice[]> {
  const devices = await navigator.mediaDevices.enumerateDevices().catch(() => []);
  return devices
    .filter(({ kind }) => kind === 'videoinput')
    .map(({ deviceId, label }) => ({ id: deviceId, label }));
}
