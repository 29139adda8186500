import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { LEAST_LIKENESS } from '../../src/matching/approved-piece';
import { loadBuiltIn } from '../built-in';
import { photosIn } from '../pieces/study';
import { CACHE_FOLDER, cacheFor } from './cache';
import { CARES, readSet } from './orders';
import { trialsOf, type Trial } from './trials';

const USAGE = `npm run bench -- approved [--skip REGEX] [--others N] FOLDER...
Each folder is one set, with a folder of photos for each article, and every photo in another dye.
What the model read is kept in ${CACHE_FOLDER}, so a stopped run goes on. Delete it after a change to vision or examine.`;
const MOST_FALSE_ACCEPTS = 0.01;

function shareOf(trials: Trial[], passes: (trial: Trial) => boolean): string {
  const count = trials.filter(passes).length;
  return `${((100 * count) / trials.length).toFixed(1)}% (${count}/${trials.length})`;
}

function rowOf(trials: Trial[]): Record<string, string> {
  return {
    'library alone': shareOf(trials, ({ passes }) => passes(null).whole),
    'with approved': shareOf(trials, ({ passes, likeness }) => passes(likeness).whole),
    'its grain alone': shareOf(trials, ({ passes, likeness }) => passes(likeness).grain),
  };
}

/** The least threshold at which at most the allowed share passes, with those that the library alone lets in. */
function thresholdFor(others: Trial[]): number {
  const open = others.filter(({ passes }) => !passes(null).grain && passes(Infinity).grain);
  const likenesses = open.map(({ likeness }) => likeness ?? -Infinity).sort((a, b) => b - a);
  const byLibrary = others.filter(({ passes }) => passes(null).grain).length;
  return likenesses[Math.max(0, Math.floor(MOST_FALSE_ACCEPTS * others.length) - byLibrary)] ?? -Infinity;
}

function report(name: string, { composed, crossed }: ReturnType<typeof trialsOf>): void {
  const of = (trials: Trial[], kind: Trial['kind']): Trial[] => trials.filter((trial) => trial.kind === kind);
  const rows = (['right', 'other', 'untaught'] as const).flatMap((kind) =>
    CARES.map((care) => [
      `${kind}, ${care}`,
      rowOf(of(composed, kind).filter((trial) => trial.care === care)),
    ]),
  );
  console.log(`${name}: pieces that pass at a LEAST_LIKENESS of ${LEAST_LIKENESS}`);
  console.table(Object.fromEntries(rows));
  for (const kind of ['other', 'untaught'] as const) {
    const [others, least] = [of(crossed, kind), thresholdFor(of(crossed, kind))];
    const passesThere = ({ passes, likeness }: Trial): boolean =>
      passes((likeness ?? -Infinity) > least ? Infinity : null).whole;
    console.log(
      `Grains of ${kind} patterns in any dye: ${shareOf(others, ({ passes, likeness }) => passes(likeness).grain)} pass, ` +
        `${shareOf(others, ({ passes }) => passes(null).grain)} by the library alone.\n` +
        `  At most 1% pass above a LEAST_LIKENESS of ${least.toFixed(3)}, where ${shareOf(of(composed, 'right'), passesThere)} of right pieces pass.`,
    );
  }
}

/** Measures how many pieces pass when an order is checked against its approved piece, and what threshold to set. */
export async function main(argv: string[]): Promise<void> {
  const options = { skip: { type: 'string' }, others: { type: 'string', default: '2' } } as const;
  const { values, positionals: folders } = parseArgs({
    args: argv.slice(3),
    options,
    allowPositionals: true,
  });
  const others = Number(values.others);
  if (folders.length === 0 || !Number.isInteger(others) || others < CARES.length) throw new Error(USAGE);
  const embedder = await loadBuiltIn();
  const cached = cacheFor(embedder.modelId);
  for (const folder of folders)
    report(
      basename(folder),
      trialsOf(await readSet(photosIn(folder, values.skip), others, embedder, cached)),
    );
  await embedder.dispose();
}
