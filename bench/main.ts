import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { measureAnswers } from './answers';
import { inBrowser, openBenchPage, PROFILE } from './browser';
import { asTable, rounded, type Figures } from './figures';
import { patternsIn, renderedPatterns, split } from './hides';
import { measureLibraryCheck } from './library-check';
import { measureLive } from './live';
import { measurePacks } from './packs';
import { measureRecognition } from './recognition';
import { measureRecords } from './records';
import { measureSheets } from './sheets';
import { buildSite, startHost, type Host } from './site';
import { measureInstall, measureStart } from './start';
import { measureWebKitMemory } from './webkit-memory';

/** In the order in which they must run: the last five install the app, and `start` goes offline. */
const PARTS = [
  'install',
  'webkit',
  'recognition',
  'check',
  'packs',
  'sheets',
  'records',
  'live',
  'answers',
  'start',
] as const;
type Part = (typeof PARTS)[number];
/** These take minutes each, so they run only when asked for. */
const USUAL_PARTS = PARTS.filter((part) => !['check', 'records', 'packs', 'sheets', 'webkit'].includes(part));

interface Flags {
  json?: boolean;
  only: Part[];
  rounds: number;
  frames: number;
  packPatterns: number;
  photos?: string;
  skip?: RegExp;
  pieces?: number;
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

function parse(argv: string[]): Flags {
  return new Command('npm run bench --')
    .option('--json', 'end with one line of JSON')
    .addOption(new Option('--only <parts...>', 'run these parts alone').choices(PARTS).default(USUAL_PARTS))
    .option('--rounds <count>', 'half as many turns at frames and photos, a sixth as many starts', count, 30)
    .option(
      '--frames <count>',
      'live frames in the soak; growth is taken over their second half',
      count,
      6000,
    )
    .option(
      '--pack-patterns <count>',
      'patterns in the smaller pack; the larger has ten times as many',
      count,
      200,
    )
    .option('--photos <folder>', 'hides to answer, in a folder for each pattern; otherwise rendered ones')
    .option('--skip <regex>', 'leave out the photos whose names match', (text) => new RegExp(text))
    .option('--pieces <count>', 'film only so many of them', count)
    .parse(argv)
    .opts();
}

function fillLibrary(host: Host, patterns: number): Promise<void> {
  const photos = [1, 2, 3].map((number) => readFileSync(`public/demo/DEMO-01/${number}.jpg`, 'base64'));
  return inBrowser([], async (context) => {
    const page = await openBenchPage(context, host);
    await page.evaluate((wish) => window.bench.fillLibrary(wish.patterns, wish.photos), { patterns, photos });
  });
}

async function step<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const started = performance.now();
  const result = await work();
  console.error(`${name}: ${Math.round((performance.now() - started) / 1000)} s`);
  return result;
}

export async function main(argv: string[]): Promise<void> {
  const { json, only, rounds, frames, packPatterns, photos, skip, pieces } = parse(argv);
  const hides = split(
    photos ? patternsIn(resolve(process.env.INIT_CWD ?? '', photos), skip) : renderedPatterns(),
    pieces,
  );
  const needs = (...parts: Part[]): boolean => parts.some((part) => only.includes(part));
  rmSync(PROFILE, { recursive: true, force: true });
  await step('build', buildSite);
  const [small, large] = [await startHost(), await startHost()];
  const measures: Record<Part, () => Promise<Figures>> = {
    install: measureInstall,
    webkit: () => measureWebKitMemory(packPatterns),
    recognition: () => measureRecognition(small, large, rounds),
    check: () => measureLibraryCheck(small, large),
    records: () => measureRecords(small, large, Math.ceil(rounds / 6)),
    packs: () => measurePacks(packPatterns),
    sheets: measureSheets,
    live: () => measureLive(small, frames),
    answers: () => measureAnswers(hides),
    start: () => measureStart(small, large, Math.ceil(rounds / 6)),
  };
  const figures: Figures = {};
  try {
    if (needs('recognition', 'check', 'records', 'live', 'start'))
      await step('small library', () => fillLibrary(small, 200));
    if (needs('recognition', 'check', 'records', 'start'))
      await step('large library', () => fillLibrary(large, 2000));
    for (const part of PARTS) if (needs(part)) Object.assign(figures, await step(part, measures[part]));
  } finally {
    await Promise.all([small.close(), large.close()]);
    // What was measured before a failure is still worth having.
    console.log(json ? JSON.stringify(rounded(figures)) : asTable(figures));
  }
}
