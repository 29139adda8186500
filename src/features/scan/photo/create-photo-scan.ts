import { batch, createSignal, onCleanup } from 'solid-js';
import type { Embedding } from '../../../common/embedding';
import { isAbort } from '../../../common/error';
import { engine } from '../../../engine/bridge';
import type { PhotoSource } from '../../../engine/types';
import { createAction } from '../../common/create-action';
import { recordScan, type Scan } from '../record-scan';

/** More shots than this would be fishing for a match. */
const MOST_SHOTS = 3;

export interface PhotoScan {
  scan: () => Scan | undefined;
  problem: () => unknown;
  pending: () => boolean;
  /** How many usable shots are behind the result. */
  shots: () => number;
  mayAddShot: () => boolean;
  /** The next photo will be fused with the earlier ones. */
  adding: () => boolean;
  setAdding: (adding: boolean) => void;
  /** A newer photo cancels an older one. A source of null scans nothing. */
  run: (source: PhotoSource | Promise<PhotoSource | null>) => Promise<void>;
}

export function createPhotoScan(): PhotoScan {
  const [scan, setScan] = createSignal<Scan>();
  const [problem, setProblem] = createSignal<unknown>();
  const [shots, setShots] = createSignal<Embedding[]>([]);
  const [adding, setAdding] = createSignal(false);
  let current: AbortController | undefined;
  onCleanup(() => current?.abort());

  async function scanPhoto(coming: PhotoSource | Promise<PhotoSource | null>): Promise<void> {
    current?.abort();
    const { signal } = (current = new AbortController());
    const earlier = adding() ? shots() : [];
    const source = await coming;
    if (!source) return;
    const recorded = await recordScan('photo', await engine.scan(source, { earlier, signal }));
    signal.throwIfAborted();
    batch(() => {
      setScan(recorded);
      setProblem(undefined);
      setShots(recorded.outcome.verdict === 'retake' ? earlier : [...earlier, recorded.embedding]);
      setAdding(false);
    });
  }

  // The last answer goes, or it would be read as the answer to this photo.
  function fail(error: unknown): void {
    if (isAbort(error)) return;
    batch(() => {
      setScan(undefined);
      setProblem(error);
      setAdding(false);
    });
  }

  const mayAddShot = (): boolean => {
    const verdict = scan()?.outcome.verdict;
    return (
      (verdict === 'uncertain' || verdict === 'retake') && shots().length > 0 && shots().length < MOST_SHOTS
    );
  };

  return {
    ...createAction(scanPhoto, fail),
    scan,
    problem,
    shots: () => shots().length,
    mayAddShot,
    adding,
    setAdding,
  };
}
