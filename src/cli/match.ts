import { loadModel, type MatchResult } from '../api/node';
import { locate } from '../api/node-files';
import { photoBytesOf } from '../api/platform';
import { RETAKE_ADVICE } from './advice';
import { expand, type Expanded } from './expand';
import { modelOptionsOf, type CutoffFlags, type ModelFlags } from './flags';
import { inOrder } from './in-order';
import {
  counted,
  markFailed,
  note,
  photoFailureOf,
  print,
  progressOf,
  reportFailure,
  toJson,
} from './output';

interface MatchFlags extends ModelFlags, CutoffFlags {
  pack: string;
  json?: boolean;
}

function inWords({ verdict, confidence, retakeReason, candidates }: MatchResult): string {
  if (retakeReason) return `retake. It ${RETAKE_ADVICE[retakeReason]}`;
  const [best, ...others] = candidates.slice(0, 3).map(({ code, score }) => `${code} (${score.toFixed(2)})`);
  if (verdict === 'match') return `match ${best}, ${confidence} confidence`;
  if (verdict === 'uncertain') return `uncertain. Nearest: ${[best, ...others].join(', ')}`;
  return `unknown, ${confidence} confidence. Nearest: ${best}`;
}

async function read(photo: Expanded): Promise<File> {
  if ('error' in photo) throw photo.error;
  return new File([await photoBytesOf(await locate(photo.place, photo.name))], photo.name);
}

export async function match(paths: string[], flags: MatchFlags): Promise<void> {
  const { threshold, margin, json } = flags;
  const model = await loadModel(modelOptionsOf(flags));
  const onProgress = progressOf("Embedding the photos of another model's pack");
  const library = await model.openPack(flags.pack, { threshold, margin, onProgress });
  if (library.missingCodes.length > 0) {
    const missing = counted(library.missingCodes.length, 'pattern');
    note(
      `warning: ${missing} without photos or vectors of this model cannot be matched: ${library.missingCodes.slice(0, 10).join(', ')}`,
    );
  }

  const photos = (await Promise.all(paths.map(expand))).flat();
  const progress = progressOf('Matching');
  let done = 0;
  for await (const next of inOrder(photos, async (photo) => library.match(await read(photo)))) {
    const file = next.item.name;
    if ('result' in next) print(json ? toJson({ file, ...next.result }) : `${file}: ${inWords(next.result)}`);
    else if (json) {
      print(toJson({ file, error: photoFailureOf(next.error, file) }));
      markFailed();
    } else reportFailure(photoFailureOf(next.error, file).message);
    progress({ done: ++done, total: photos.length });
  }
}
