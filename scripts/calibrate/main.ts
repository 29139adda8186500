import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { nodePlatform } from '../../src/api/node-platform';
import { messageOf } from '../../src/common/error';
import type { Calibration } from '../../src/matching/pyramid/calibration';
import { pyramidMethod } from '../../src/matching/pyramid/pyramid-method';
import { BUILT_IN, SECOND_MODEL } from '../../src/vision/embedding/built-in-models';
import { loadEmbedder } from '../../src/vision/embedding/embedder';
import { figuresOf, rowsOf, type Row, type Source } from './cases';
import { commonDirectionsOf, effectiveRank, secondMomentOf } from './common-directions';
import { fit, START, TERMS } from './fit';
import { openPhotoCache } from './photo-cache';
import { familiesOf, readSet, type PhotoSet } from './sets';

interface Flags {
  out?: string;
  second?: boolean;
  cache: string;
  dryRun?: boolean;
  terms?: boolean;
}

type Judged = { row: Row; calibration: Calibration }[];

const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
/** npm runs a script in the project's folder, wherever it was called. */
const asTyped = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function print(title: string, judged: Judged, source: Source): void {
  const lines = judged.map(({ row, calibration }) => {
    const figures = Object.entries(figuresOf(row, calibration, source));
    return [row.name, Object.fromEntries(figures.map(([name, value]) => [name, Number(value.toFixed(1))]))];
  });
  console.log(title);
  console.table(Object.fromEntries(lines));
}

function leftOut(families: Row[][], terms = TERMS): Judged {
  return families.flatMap((rows) => {
    const calibration = fit(
      families.filter((other) => other !== rows),
      terms,
    );
    return rows.map((row) => ({ row, calibration }));
  });
}

function meansOf(judged: Judged): Record<string, number> {
  const all = judged
    .filter(({ row }) => !row.variant)
    .map(({ row, calibration }) => figuresOf(row, calibration));
  const mean = (name: 'right' | 'wrong' | 'stranger'): [string, number] => [
    name,
    Number((all.reduce((sum, figures) => sum + figures[name], 0) / all.length).toFixed(1)),
  ];
  return Object.fromEntries([mean('right'), mean('wrong'), mean('stranger')]);
}

function reportLeftOut(families: Row[][], flags: Pick<Flags, 'terms'>): void {
  if (families.length < 2)
    console.log('No set can be left out: give another, of other articles, for honest figures.');
  else {
    const judged = leftOut(families);
    print('One photo, each set left out of the fit', judged, 'photo');
    print(
      'A video of it, each set left out of the fit',
      judged.filter(({ row }) => !row.variant),
      'video',
    );
    if (flags.terms) {
      const without = TERMS.map((term) => [
        `without ${term}`,
        meansOf(
          leftOut(
            families,
            TERMS.filter((other) => other !== term),
          ),
        ),
      ]);
      console.table({ 'all terms': meansOf(judged), ...Object.fromEntries(without) });
    }
  }
}

async function rowsWith(
  family: PhotoSet[],
  photoCache: ReturnType<typeof openPhotoCache>,
  commonDirections: Calibration['commonDirections'],
): Promise<Row[]> {
  const method = pyramidMethod({ ...START, commonDirections });
  const rows = [];
  for (const set of family) rows.push(...(await rowsOf(set, photoCache, method)));
  return rows;
}

async function calibrate(paths: string[], flags: Flags): Promise<void> {
  const sets = await Promise.all(paths.map((path) => readSet(asTyped(path))));
  const { id, manifest } = flags.second ? SECOND_MODEL : BUILT_IN;
  const embedder = await loadEmbedder({
    ...(await nodePlatform.builtInModel()),
    ...(flags.second && { manifest, modelBytes: await nodePlatform.earlierModelBytes(manifest) }),
    ...nodePlatform.runtime,
  });
  const photoCache = openPhotoCache(embedder, asTyped(flags.cache));
  const groups = [];
  for (const family of familiesOf(sets)) {
    const moment = await secondMomentOf(family, photoCache);
    console.log(
      `${family.map(({ name }) => name).join(', ')}: effective rank ${effectiveRank(moment).toFixed(1)}`,
    );
    groups.push({ family, moment });
  }
  // Whitening lowers the scores of the grains that it was fitted on, and a factory's will be new to it. So the
  // shipped whitening leaves out the first family, and the shipped threshold is fitted under that very whitening.
  const commonDirections = commonDirectionsOf(groups.slice(1).map(({ moment }) => moment));
  const [shipped, unseen]: [Row[][], Row[][]] = [[], []];
  for (const group of groups) {
    const others = groups.filter((other) => other !== group).map(({ moment }) => moment);
    shipped.push(await rowsWith(group.family, photoCache, commonDirections));
    unseen.push(await rowsWith(group.family, photoCache, commonDirectionsOf(others)));
  }
  await embedder.dispose();
  const fitted = fit(shipped);
  const judged = shipped.flat().map((row) => ({ row, calibration: fitted }));
  print('One photo, with the shipped fit, which has seen all sets and flatters them', judged, 'photo');
  reportLeftOut(unseen, flags);
  const text = `${JSON.stringify({ ...fitted, modelId: id, commonDirections }, null, 2)}\n`;
  if (flags.dryRun) return console.log(text);
  const out = flags.out
    ? asTyped(flags.out)
    : inProject(`models/${flags.second ? 'second-' : ''}calibration.json`);
  writeFileSync(out, text);
  console.log(`Wrote ${out}, fitted on all sets. Build again to use it.`);
}

export async function main(argv: string[]): Promise<void> {
  const command = new Command('npm run calibrate --')
    .description("Fits the built-in model's score and stopping rule.")
    .argument('<sets...>', 'folders of patterns, as for pack, or JSON files of fixed trials')
    .option('--out <file>', "where to write the fit; by default the model's file in models/")
    .option('--second', 'fit the second built-in model, which answers for its light packs')
    .option('--cache <folder>', 'of crops; empty it after changing src/vision', inProject('.cache/glimpses'))
    .option('--dry-run', 'print the fit instead')
    .option('--terms', 'also show the left-out figures without each term');
  await command
    .action(calibrate)
    .parseAsync(argv)
    .catch((error: unknown) => command.error(`error: ${messageOf(error)}`));
}
