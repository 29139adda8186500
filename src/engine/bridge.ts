import { transfer, type Remote } from 'comlink';
import type { Jpeg } from '../common/bytes';
import type { Examination } from '../common/dye';
import type { Embedding } from '../common/embedding';
import type { Mask } from '../common/mask';
import type { Evaluation } from '../matching/evaluation';
import type { LibraryHealth } from '../matching/health';
import type { LessonPlan } from '../matching/lessons';
import type { Review } from '../matching/odd-photos';
import type { PatternSurvey } from '../matching/pattern-survey';
import type { Candidate, ReferenceEmbedding } from '../matching/types';
import { copiedInto, type Raster } from '../vision/pixels/raster';
import type { Fit, Snapshot } from '../vision/tracking/geometric-verification';
import { retryGpu } from './gpu-choice';
import { status, subscribe } from './status';
import { LONG_PATIENCE, ready, restart, run, USUAL_PATIENCE, type RunOptions, type Task } from './supervisor';
import { oneOff } from './threads/one-off';
import type {
  CallOptions,
  FrameOptions,
  FrameResult,
  JobOptions,
  Lent,
  Measurement,
  PhotoSource,
  Pictures,
  ScanOptions,
  ScanResult,
  SelfTest,
  SimilarTo,
  TaughtPhoto,
  Ticket,
} from './types';
import { followLibrary } from './upkeep';
import type { AnalysisApi } from './worker/analysis';
import type { WorkerApi } from './worker/main';

/** HEIC is decoded in WASM, at about 400 kB a second on one core of a PC. */
const SLOWEST_BYTES_A_SECOND = 100_000;
const MOST_SIMILAR = 8;

function call<Result>(task: Task<Result>, options: RunOptions): Promise<Result> {
  followLibrary();
  return run(task, options);
}

const tickets = new WeakMap<PhotoSource, Ticket>();
let lastTicket = 0;

/** Each attempt hands over a copy of a bitmap, because a worker that dies takes its own with it. */
async function callWith<Result>(
  source: PhotoSource,
  task: (worker: Remote<WorkerApi>, source: PhotoSource, ticket: Ticket) => Promise<Result>,
  options: RunOptions,
): Promise<Result> {
  const ticket = tickets.get(source) ?? ++lastTicket;
  tickets.set(source, ticket);
  if (source instanceof Blob) {
    const patience = Math.min(USUAL_PATIENCE + source.size / SLOWEST_BYTES_A_SECOND, LONG_PATIENCE);
    return call((worker) => task(worker, source, ticket), { patience, ...options });
  }
  try {
    return await call(async (worker) => {
      const copy = await createImageBitmap(source);
      return task(worker, transfer(copy, [copy]), ticket);
    }, options);
  } finally {
    source.close();
  }
}

/** The memory of the last frame, which the worker hands back. */
let spare: Raster['data'] | undefined;

/** Hands over a copy, so that the original stays for a second attempt. */
function callWithFrame<Result>(
  { width, height, data: pixels }: Raster,
  task: (worker: Remote<WorkerApi>, frame: Raster) => Promise<Lent<Result>>,
  signal?: AbortSignal,
): Promise<Result> {
  async function lend(worker: Remote<WorkerApi>): Promise<Result> {
    const data = copiedInto(spare, pixels);
    const answer = await task(worker, transfer({ width, height, data }, [data.buffer]));
    spare = answer.spare;
    return answer.result;
  }
  return call(lend, { priority: 'scan', signal });
}

const analyse = oneOff<AnalysisApi>(
  () => new Worker(new URL('./worker/analysis.ts', import.meta.url), { type: 'module', name: 'analysis' }),
);

function pictures(source: PhotoSource, { signal }: CallOptions = {}): Promise<Pictures> {
  return callWith(source, (worker, ...sent) => worker.pictures(...sent), { priority: 'scan', signal });
}

/** The page's one way to the worker. Every call starts it if need be, and sees the library as it is now. */
export const engine = {
  /** Warms the worker up. It never rejects: a failure shows in `status()`, and the next call tries again. */
  async start(): Promise<void> {
    followLibrary();
    await ready().catch(() => undefined);
  },

  async scan(source: PhotoSource, { earlier = [], signal }: ScanOptions = {}): Promise<ScanResult> {
    const options = { priority: 'scan', signal } as const;
    const result = await callWith(
      source,
      (worker, sent, ticket) => worker.scan(sent, earlier, ticket),
      options,
    );
    return { photo: source as Blob, thumbnail: undefined, ...result };
  },

  /** `frame` is the guide square, best reduced towards `status().leastSide`. */
  scanFrame: (frame: Raster, { earlier = [], depth, signal }: FrameOptions = {}): Promise<FrameResult> =>
    callWithFrame<FrameResult>(frame, (worker, lent) => worker.scanFrame(lent, earlier, depth), signal),

  picturesOfFrame: (frame: Raster): Promise<Pictures> =>
    callWithFrame(frame, (worker, lent) => worker.picturesOfFrame(lent)),

  /** Once for each piece. `wide` is `frame.wide()`, in which more of the table shows. */
  examine(source: Raster | Blob, mask: Mask | null, wide?: Raster): Promise<Examination> {
    if (source instanceof Blob)
      return callWith(source, (worker, ...sent) => worker.examinePhoto(...sent, mask), {
        priority: 'scan',
      });
    return callWithFrame(source, (worker, lent) => worker.examineFrame(lent, mask, wide));
  },

  /** See `matching/approved-piece.ts`. */
  likenessToApproved: (approved: Embedding, shots: Embedding[]): Promise<number | null> =>
    call((worker) => worker.compareWithApproved(approved, shots), { priority: 'scan' }),

  keypointsMatch: (before: Snapshot, after: Snapshot): Promise<boolean> =>
    call((worker) => worker.keypointsMatch(before, after), { priority: 'scan' }),

  moveBetween: (before: Snapshot, after: Snapshot): Promise<Fit | undefined> =>
    call((worker) => worker.moveBetween(before, after), { priority: 'scan' }),

  pictures,

  photoOf: async ({ photo }: Pick<ScanResult, 'photo'>): Promise<Jpeg> =>
    photo instanceof Blob ? (await pictures(photo)).photo : photo,

  thumbnailOf: async ({ photo, thumbnail }: Pick<ScanResult, keyof Pictures>): Promise<Jpeg> =>
    thumbnail ??
    callWith(photo as Blob, (worker, ...sent) => worker.thumbnail(...sent), { priority: 'scan' }),

  /** Stores nothing: pass the result to `addReferences`. */
  prepareReference: (source: PhotoSource, { signal }: CallOptions = {}): Promise<TaughtPhoto> =>
    callWith(source, (worker, sent) => worker.prepareReference(sent), { priority: 'teaching', signal }),

  /** Judges one or more photos that are about to be added to a pattern. A sweep gives its `origin`. */
  review: (patternId: string, photos: Embedding[], origin?: string): Promise<Review> =>
    call((worker) => worker.review(patternId, photos, origin), { priority: 'teaching' }),

  findSimilar: (to: SimilarTo): Promise<Candidate[]> =>
    call((worker) => worker.findSimilar(to, MOST_SIMILAR), { priority: 'scan' }),

  /** False also when either pattern has no photo to compare. */
  grainsDiffer: (patternId: string, otherId: string): Promise<boolean> =>
    call((worker) => worker.grainsDiffer(patternId, otherId), { priority: 'scan' }),

  evaluate: (options?: JobOptions): Promise<Evaluation> =>
    analyse((worker, onProgress) => worker.evaluate(onProgress), options),

  checkHealth: (options?: JobOptions): Promise<LibraryHealth> =>
    analyse((worker, onProgress) => worker.checkHealth(onProgress), options),

  /** By pattern id. It waits for a pause, so that an import does not build the index for each photo. */
  surveyPatterns: ({ signal }: CallOptions = {}): Promise<Map<string, PatternSurvey>> =>
    call((worker) => worker.surveyPatterns(), { priority: 'upkeep', patience: LONG_PATIENCE, signal }),

  planLessons: (confirmed: ReferenceEmbedding[], options: CallOptions): Promise<LessonPlan> =>
    analyse((worker) => worker.planLessons(confirmed), options),

  status,
  subscribe,
  restart,

  selfTest: (): Promise<SelfTest> => call((worker) => worker.selfTest(), { priority: 'teaching' }),

  /** Tries the GPU again, lets the faster back end take over, and times it. */
  async measure(): Promise<Measurement> {
    await ready();
    const gpu = await retryGpu();
    const timings = await call((worker) => worker.time(), { priority: 'teaching', patience: LONG_PATIENCE });
    return { ...timings, gpu };
  },
};
