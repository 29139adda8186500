import { parseArgs } from 'node:util';
import { examine } from '../../src/engine/examine';
import { buildIndex, type LibraryIndex } from '../../src/matching/library-index';
import type { Embedder } from '../../src/vision/embedding/embedder';
import { loadBuiltIn } from '../built-in';
import { measureDyes } from './dyes';
import { measurePairs, measureSingles, measureTwoDyes } from './pairs';
import { openPhoto, photosIn, type Study } from './study';

const PARTS = new Map([
  ['dyes', measureDyes],
  ['singles', measureSingles],
  ['pairs', measurePairs],
  ['two-dyes', measureTwoDyes],
]);
const USAGE = `npm run bench -- pieces ${[...PARTS.keys()].join('|')} --table PHOTO [--skip REGEX] FOLDER...
Each folder holds a folder of photos for each article.`;
const REFERENCES = 3;

/** Every third article stays a stranger. */
async function teach(embedder: Embedder, photos: Study['photos']): Promise<LibraryIndex> {
  const references = [];
  for (const patternId of [...new Set(photos.map(({ article }) => article))].filter(
    (_, place) => place % 3 < 2,
  ))
    for (const { path } of photos.filter(({ article }) => article === patternId).slice(0, REFERENCES))
      references.push({
        id: path,
        patternId,
        embedding: await embedder.embed(await openPhoto(path), 'reference'),
      });
  return buildIndex(references, 'calibrated');
}

/** Counts what the app makes of dyes and of touching pieces, in scenes composed from photos. */
export async function main(argv: string[]): Promise<void> {
  const options = { table: { type: 'string' }, skip: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args: argv.slice(3), options, allowPositionals: true });
  const [part = '', ...folders] = positionals;
  const measure = PARTS.get(part);
  if (!measure || !values.table || folders.length === 0) throw new Error(USAGE);
  const photos = folders.flatMap((folder) => photosIn(folder, values.skip));
  const embedder = await loadBuiltIn();
  const index = await teach(embedder, photos);
  const counts: Record<string, Record<string, number>> = {};
  const times: number[] = [];
  await measure({
    photos,
    table: await openPhoto(values.table),
    async look(scene) {
      const { mask, retakeReason } = await embedder.inspect(scene);
      if (retakeReason) return null;
      const started = performance.now();
      return examine({ embedder, index }, scene, mask).finally(() => times.push(performance.now() - started));
    },
    count(row, answer) {
      const answers = (counts[row] ??= {});
      answers[answer] = (answers[answer] ?? 0) + 1;
    },
  });
  await embedder.dispose();
  console.table(counts);
  const timeAt = (share: number): string =>
    times.sort((a, b) => a - b)[Math.floor(share * times.length)]!.toFixed(0);
  console.log(`Half took at most ${timeAt(0.5)} ms, and nine in ten ${timeAt(0.9)} ms.`);
}
