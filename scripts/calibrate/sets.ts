import { readFileSync } from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import * as v from 'valibot';
import { planFolder } from '../../src/cli/folder';
import { printFinding } from '../../src/cli/folder-photos';
import { connect } from '../../src/matching/groups';

export interface Trial {
  taught: { code: string; path: string; origin?: 'floor' }[];
  /** A photo whose code is not taught is a stranger. Each `kind` gets a row of figures. */
  asked: { code: string; kind: string; path: string; shot: string }[];
}

export interface PhotoSet {
  name: string;
  trials: Trial[];
}

const TRIALS = 8;
const MOST_TAUGHT = 5;
/** One pattern in so many is a stranger. */
const STRANGERS = 4;
const CARELESS = 'rough';

const fixedTrials = v.pipe(
  v.array(
    v.object({
      references: v.record(v.string(), v.array(v.string())),
      queries: v.array(v.objectWithRest({ code: v.string() }, v.string())),
    }),
  ),
  v.nonEmpty(),
);

function readTrials(file: string): Trial[] {
  const parsed = v.safeParse(fixedTrials, JSON.parse(readFileSync(file, 'utf8')));
  if (!parsed.success) throw new Error(`${file} is no list of trials: ${parsed.issues[0].message}`);
  const beside = (path: string): string => resolve(dirname(file), path);
  return parsed.output.map(({ references, queries }) => ({
    taught: Object.entries(references).flatMap(([code, paths]) =>
      paths.map((path) => ({ code, path: beside(path) })),
    ),
    asked: queries.flatMap(({ code, ...kinds }, shot) =>
      Object.entries(kinds).map(([kind, path]) => ({ code, kind, path: beside(path), shot: String(shot) })),
    ),
  }));
}

/** `a-rough.jpg` beside `a.jpg` is another kind of that shot. It is never taught, nor asked while `a.jpg` is. */
function withKinds(code: string, paths: string[]): Trial['asked'] {
  const stemOf = (path: string): string => join(dirname(path), parse(path).name);
  const stems = new Set(paths.map(stemOf));
  return paths.map((path) => {
    const [, shot = '', kind = ''] = /^(.+)-([a-z]+)$/.exec(stemOf(path)) ?? [];
    return stems.has(shot) ? { code, kind, path, shot } : { code, kind: 'plain', path, shot: stemOf(path) };
  });
}

/** Patterns take turns as strangers, and photos as references. */
export function drawTrials(patterns: { code: string; photos: string[] }[]): Trial[] {
  return Array.from({ length: TRIALS }, (_, turn) => {
    const trial: Trial = { taught: [], asked: [] };
    for (const [place, { code, photos }] of patterns.entries()) {
      const all = withKinds(code, photos);
      const plain = all.filter(({ kind }) => kind === 'plain');
      // The second half pairs other patterns as strangers, so that look-alikes are not always out together.
      const order = turn < STRANGERS ? place : place + Math.floor(place / STRANGERS);
      const count =
        order % STRANGERS === turn % STRANGERS ? 0 : Math.min(MOST_TAUGHT, Math.ceil(plain.length / 2));
      const taught = Array.from({ length: count }, (_, i) => plain[(turn * MOST_TAUGHT + i) % plain.length]!);
      trial.taught.push(...taught);
      trial.asked.push(...all.filter(({ shot }) => !taught.some((each) => each.shot === shot)));
    }
    return trial;
  });
}

async function readFolder(folder: string): Promise<Trial[]> {
  const { patterns } = (await planFolder(folder, {}, printFinding)).tree;
  if (patterns.length < STRANGERS || patterns.every(({ photos }) => photos.length < 2))
    throw new Error(`${folder} needs at least ${STRANGERS} patterns, each a folder of several photos`);
  return drawTrials(
    patterns.map(({ code, photos }) => ({ code, photos: photos.map((path) => resolve(folder, path)) })),
  );
}

/** From a folder of patterns, or a JSON file of fixed trials. */
export async function readSet(path: string): Promise<PhotoSet> {
  const trials = path.endsWith('.json') ? readTrials(path) : await readFolder(path);
  return { name: basename(resolve(path), '.json'), trials };
}

/** The trial once workers have confirmed careless scans, as many as were taught. Null if it has none. */
export function afterConfirming({ taught, asked }: Trial): Trial | null {
  const confirmed = [...new Set(taught.map(({ code }) => code))].flatMap((code) => {
    const careless = asked.filter((photo) => photo.code === code && photo.kind === CARELESS);
    return careless.slice(
      0,
      Math.min(careless.length / 2, taught.filter((photo) => photo.code === code).length),
    );
  });
  if (confirmed.length === 0) return null;
  return {
    taught: [...taught, ...confirmed.map(({ code, path }) => ({ code, path, origin: 'floor' as const }))],
    asked: asked.filter(
      ({ kind, shot }) => kind === CARELESS && !confirmed.some((each) => each.shot === shot),
    ),
  };
}

/** Sets that share a photo show the same articles, so they are left out of a fit together. */
export function familiesOf(sets: PhotoSet[]): PhotoSet[][] {
  const pathsOf = ({ trials }: PhotoSet): string[] =>
    trials.flatMap(({ taught, asked }) => [...taught, ...asked].map(({ path }) => path));
  const paths = new Map(sets.map((set) => [set, new Set(pathsOf(set))]));
  return connect(sets, (a, b) => [...paths.get(a)!].some((path) => paths.get(b)!.has(path)));
}

/** The trial as a factory's first day would have it, with one photo a pattern. Null if it is that already. */
function withOneSwatch({ taught, asked }: Trial): Trial | null {
  const first = taught.filter(({ code }, at) => taught.findIndex((other) => other.code === code) === at);
  return first.length < taught.length ? { taught: first, asked } : null;
}

/** The trial with two of its patterns, as a library begins. `turn` chooses them. */
function withTwoPatterns({ taught, asked }: Trial, turn: number): Trial {
  const codes = [...new Set(taught.map(({ code }) => code))];
  const kept = [0, 1].map((place) => codes[(3 * turn + place) % codes.length]);
  return { taught: taught.filter(({ code }) => kept.includes(code)), asked };
}

/** Other libraries from the same photos, so that a fit suits those too. Only plain and careless photos are asked. */
export function variantsOf(trials: Trial[]): Record<string, Trial[]> {
  const usual = trials
    .map(({ taught, asked }) => ({
      taught,
      asked: asked.filter(({ kind }) => kind === 'plain' || kind === CARELESS),
    }))
    .filter(({ asked }) => asked.some(({ kind }) => kind === CARELESS));
  return {
    'one swatch': usual.flatMap((trial) => withOneSwatch(trial) ?? []),
    'two patterns': usual.map(withTwoPatterns),
    confirmed: usual.flatMap((trial) => afterConfirming(trial) ?? []),
  };
}
