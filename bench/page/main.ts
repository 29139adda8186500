import { frameGrabber } from '../../src/camera/frames';
import { engine } from '../../src/engine/bridge';
import { summariseFrame } from '../../src/features/scan/following/frame-summary';
import type { Outcome } from '../../src/matching/types';
import { findPatternByCode, libraryCounts } from '../../src/store/library/patterns';
import { listPatternFacts } from '../../src/store/readiness';
import { loadBaseline, type Baseline } from './baseline';
import { fillLibrary, teach } from './library';
import { fillLog } from './log';

const SETTLING_FRAMES = 2;
const FRAMES_A_TURN = 9;

const video = document.querySelector('video')!;
const grabFrame = frameGrabber(video);

let photo: File;
let stranger: File;
let rightPattern: string | undefined;
let baseline: Promise<Baseline> | undefined;
let started = 0;

/** A `File`, as from the gallery, so that the search for watermarks is timed too. */
async function fetchFile(name: string): Promise<File> {
  const blob = await (await fetch(name)).blob();
  return new File([blob], name, { type: blob.type });
}

/** Gives the engine's number of threads. */
async function prepare(): Promise<number> {
  await engine.start();
  photo = await fetchFile('large.jpg');
  stranger = await fetchFile('stranger.jpg');
  rightPattern = (await findPatternByCode('DEMO-01'))?.id;
  return engine.status().threads;
}

async function startCamera(): Promise<void> {
  video.srcObject = await navigator.mediaDevices.getUserMedia({ video: { width: 1280, height: 960 } });
  await video.play();
  for (let frame = 0; frame < SETTLING_FRAMES; frame++) await startAtNextFrame();
}

function stopCamera(): void {
  for (const track of (video.srcObject as MediaStream).getTracks()) track.stop();
}

function warmBaseline(): Promise<Baseline> {
  return (baseline ??= libraryCounts().then(({ patterns }) =>
    loadBaseline(patterns, engine.status().threads),
  ));
}

function startAtNextFrame(): Promise<void> {
  return new Promise((resolve) =>
    video.requestVideoFrameCallback(() => resolve(void (started = performance.now()))),
  );
}

/** A fast wrong answer, or a frame turned away as poor, must not count as speed. */
function check(outcome: Outcome | undefined): void {
  if (!outcome || outcome.candidates[0]?.patternId !== rightPattern)
    throw new Error('The scan missed its pattern');
}

const JOBS = {
  async frame() {
    await startAtNextFrame();
    const frame = await grabFrame();
    const pixels = frame!.pixels(engine.status().leastSide);
    // The scan screen first looks for movement.
    summariseFrame(frame!);
    const result = await engine.scanFrame(pixels);
    check(result.usable ? result.fused : undefined);
  },
  async baselineFrame() {
    const { rank } = await warmBaseline();
    await startAtNextFrame();
    await rank(video);
  },
  photo: async () => check((await engine.scan(photo)).outcome),
  photoWithPicture: async () => engine.photoOf(await engine.scan(photo)),
  baselinePhoto: async () => (await warmBaseline()).rankFile(photo),
  async strangerPhoto() {
    if ((await engine.scan(stranger)).outcome.verdict === 'match')
      throw new Error('The stranger was a match');
  },
  baselineStrangerPhoto: async () => (await warmBaseline()).rankFile(stranger),
  teach: () => engine.prepareReference(photo),
  libraryCheck: () => engine.checkHealth(),
  readiness: () => Promise.all([listPatternFacts(), engine.surveyPatterns()]),
};

export type Job = keyof typeof JOBS;

async function time(job: Job): Promise<number> {
  started = performance.now();
  await JOBS[job]();
  return performance.now() - started;
}

/** Several in a row, because the camera takes long to start and a single frame's time scatters widely. */
async function timeFrames(job: Job): Promise<number[]> {
  await startCamera();
  const times = [];
  while (times.length < FRAMES_A_TURN) times.push(await time(job));
  stopCamera();
  return times;
}

const bench = { fillLibrary, teach, fillLog, prepare, time, timeFrames };

declare global {
  interface Window {
    bench: typeof bench;
  }
}

window.bench = bench;
