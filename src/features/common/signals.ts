import { createSignal, onCleanup } from 'solid-js';
import type { Grade } from '../../pack/activity';
import { onEachChance } from '../../ui/lifetime';

type Signal = Grade | 'alarm' | 'repeated';

/** Pitches in hertz, and the buzz in milliseconds on and off. Each can be told by ear and by hand. */
const SIGNALS: Record<Signal, { pitches: number[]; noteSeconds: number; buzz: number[] }> = {
  pass: { pitches: [1320, 1760], noteSeconds: 0.08, buzz: [60] },
  unsure: { pitches: [660, 0, 660], noteSeconds: 0.11, buzz: [60, 80, 60] },
  fail: { pitches: [440, 294], noteSeconds: 0.22, buzz: [350] },
  repeated: { pitches: [330], noteSeconds: 0.07, buzz: [20] },
  alarm: { pitches: [960, 720, 960, 720], noteSeconds: 0.22, buzz: [300, 120, 300] },
};

const RESUME_MS = 1_000;
/** Sound stays on all day, and at the least latency its silence wakes the processor a hundred times a second. */
const LATENCY_SECONDS = 0.05;

let audio: AudioContext | undefined;
const [soundIsBlocked, setSoundIsBlocked] = createSignal(false);
export { soundIsBlocked };

function wakeSound(): void {
  if (!globalThis.AudioContext) return void setSoundIsBlocked(true);
  if (!audio || audio.state === 'closed') audio = new AudioContext({ latencyHint: LATENCY_SECONDS });
  const report = (): boolean => setSoundIsBlocked(audio?.state !== 'running');
  audio.onstatechange = report;
  // A refused `resume` never settles.
  audio.resume().catch(report);
  setTimeout(report, RESUME_MS);
}

/** Browsers allow sound only after a tap, and iOS takes it away for a call or another app. */
export function createSound(): void {
  wakeSound();
  onEachChance(wakeSound);
}

/** Until the calling effect is disposed, iOS plays the signals as media, which its silent mode does not mute. */
export function soundInSilentMode(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (!audioSession) return;
  audioSession.type = 'playback';
  onCleanup(() => (audioSession.type = 'auto'));
}

export function giveSignal(signal: Signal): void {
  const { pitches, noteSeconds, buzz } = SIGNALS[signal];
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(buzz);
  // Notes given to a suspended context would all sound at the next tap.
  if (audio?.state !== 'running') return;
  const start = audio.currentTime;
  const tone = new OscillatorNode(audio, { type: signal === 'pass' ? 'triangle' : 'square' });
  const volume = new GainNode(audio, { gain: signal === 'alarm' ? 0.6 : 0.3 });
  pitches.forEach((pitch, i) => tone.frequency.setValueAtTime(pitch, start + i * noteSeconds));
  tone.connect(volume).connect(audio.destination);
  tone.onended = () => volume.disconnect();
  tone.start(start);
  tone.stop(start + pitches.length * noteSeconds);
}

/** Call it from a tap. A refusal is fine: the alarm still sounds and shows. */
export function askToNotify(): void {
  if (globalThis.Notification?.permission === 'default') void Notification.requestPermission();
}

/** Through the service worker, because Android allows no other way. */
export async function notify(title: string, body: string): Promise<void> {
  if (globalThis.Notification?.permission !== 'granted') return;
  const registration = await navigator.serviceWorker?.getRegistration();
  // One tag keeps a day's alarms from piling up; renotify lets each still alert.
  const options = { body, tag: 'station-alarm', renotify: true };
  if (registration?.active) await registration.showNotification(title, options);
}
