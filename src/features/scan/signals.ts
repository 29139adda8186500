import { createSignal, onCleanup } from 'solid-js';
import type { Grade } from './grade';

type Signal = Grade | 'alarm';

/** Pitches in hertz, and the buzz in milliseconds on and off. Each can be told by ear and by hand. */
const SIGNALS: Record<Signal, { pitches: number[]; noteSeconds: number; buzz: number[] }> = {
  pass: { pitches: [1320, 1760], noteSeconds: 0.08, buzz: [60] },
  unsure: { pitches: [660, 0, 660], noteSeconds: 0.11, buzz: [60, 80, 60] },
  fail: { pitches: [440, 294], noteSeconds: 0.22, buzz: [350] },
  alarm: { pitches: [960, 720, 960, 720], noteSeconds: 0.22, buzz: [300, 120, 300] },
};

let audio: AudioContext | undefined;
const [soundIsBlocked, setSoundIsBlocked] = createSignal(false);
export { soundIsBlocked };

function wakeSound(): void {
  if (!globalThis.AudioContext) return;
  const context = (audio ??= new AudioContext());
  const report = (): boolean => setSoundIsBlocked(context.state !== 'running');
  context.onstatechange = report;
  context.resume().catch(report);
  if (!navigator.userActivation?.hasBeenActive) report();
}

/** Browsers allow sound only after a tap, so every tap on the calling screen wakes it. */
export function createSound(): void {
  wakeSound();
  document.addEventListener('click', wakeSound);
  onCleanup(() => document.removeEventListener('click', wakeSound));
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
