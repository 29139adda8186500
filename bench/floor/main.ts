// Measures what a library gains from scans that people confirmed: `npm run bench -- floor FOLDER`.
// FOLDER is laid out as for `pack`, and each NAME.jpg has a careless retake NAME-rough.jpg beside it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadChosenModel } from '../../src/api/load-embedder';
import { decodePhoto, encodeJpeg } from '../../src/api/node-photos';
import { nodePlatform } from '../../src/api/node-platform';
import type { Embedding } from '../../src/common/embedding';
import type { RetakeReason } from '../../src/common/retake';
import { FLOOR } from '../../src/matching/duplicates';
import { planLessons } from '../../src/matching/lessons';
import { buildIndex } from '../../src/matching/library-index';
import { findSimilar } from '../../src/matching/match';
import { findOddPhotos } from '../../src/matching/odd-photos';
import { photoJudge } from '../../src/matching/stopping';
import { DEFAULT_SETTINGS, type ReferenceEmbedding } from '../../src/matching/types';
import type { Embedder } from '../../src/vision/embedding/embedder';
import { picturesOf } from '../../src/vision/pixels/pictures';

const TRIALS = 18;
const PHOTOS = { references: 5, confirmed: 5 };

interface Hide {
  patternId: string;
  careful: ReferenceEmbedding;
  /** The careless photo as a correction stores it. Undefined if the app would not offer it. */
  confirmed?: ReferenceEmbedding;
  /** The careless photo as a scan: its evidence after each round of crops. */
  rounds: Embedding[];
  retakeReason: RetakeReason | null;
}

async function readHide(embedder: Embedder, patternId: string, path: string): Promise<Hide> {
  const open = (file: string): ReturnType<typeof decodePhoto> =>
    decodePhoto(new Uint8Array(readFileSync(file)), file);
  const [plain, rough] = [await open(path.replace(/-rough(?=\.jpg$)/, '')), await open(path)];
  const { mask, retakeReason } = await embedder.inspect(rough);
  const rounds: Embedding[] = [];
  rounds.push(
    await embedder.embed(rough, 'query', {
      mask,
      isEnough: (shot) => !rounds.push(structuredClone(shot)),
    }),
  );
  const stored = await decodePhoto((await picturesOf(rough, encodeJpeg)).photo, path);
  const kept = await embedder.inspect(stored);
  const embedding = await embedder.embed(stored, 'reference', kept);
  return {
    patternId,
    careful: { id: `careful ${path}`, patternId, embedding: await embedder.embed(plain, 'reference') },
    confirmed: kept.retakeReason ? undefined : { id: path, patternId, embedding, origin: FLOOR },
    rounds,
    retakeReason,
  };
}

export async function readHides(embedder: Embedder, folder: string): Promise<Hide[][]> {
  const patterns = [];
  for (const code of readdirSync(folder).sort()) {
    const hides = [];
    for (const name of readdirSync(join(folder, code)).sort())
      if (name.endsWith('-rough.jpg')) hides.push(await readHide(embedder, code, join(folder, code, name)));
    patterns.push(hides);
  }
  return patterns;
}

function ask(references: ReferenceEmbedding[], queries: Hide[]): string[] {
  const index = buildIndex(references, DEFAULT_SETTINGS.rule);
  return queries.map(({ patternId, rounds, retakeReason }) => {
    const judge = photoJudge(index, [], DEFAULT_SETTINGS, retakeReason);
    const { verdict, candidates } = judge.outcomeOf(rounds.find(judge.isSure) ?? rounds.at(-1)!);
    if (!index.patternIds.includes(patternId)) return verdict === 'match' ? 'stranger' : 'kept out';
    if (verdict !== 'match') return 'missed';
    return candidates[0]!.patternId === patternId ? 'right' : 'wrong';
  });
}

function learn(references: ReferenceEmbedding[], confirmed: ReferenceEmbedding[]): ReferenceEmbedding[] {
  const { chosen } = planLessons(references, confirmed, DEFAULT_SETTINGS);
  return [...references, ...confirmed.filter(({ id }) => chosen.includes(id))];
}

/** Each trial leaves a quarter of the patterns out as strangers. No hide serves in two roles. */
export function measure(patterns: Hide[][]): void {
  let seed = 1;
  const shuffled = <Item>(items: Item[]): Item[] =>
    items
      .map((item) => ({ item, key: (seed = (seed * 48271) % 2147483647) }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const answers: Record<string, string[]> = { before: [], after: [], 'one in ten wrong': [] };
  let [doubted, taught] = [0, 0];
  for (let trial = 0; trial < TRIALS; trial++) {
    // In rotation, since a draw would leave the hard patterns out more often or less than the easy ones.
    const step = 1 + Math.floor(trial / patterns.length);
    const strangers = Array.from(
      { length: Math.round(patterns.length / 4) },
      (_, at) => (trial + at * step) % patterns.length,
    );
    const known = patterns.filter((_, at) => !strangers.includes(at)).map(shuffled);
    const careful = known.flatMap((hides) => hides.splice(0, PHOTOS.references));
    const scanned = known.flatMap((hides) =>
      hides.filter(({ confirmed }) => confirmed).slice(0, PHOTOS.confirmed),
    );
    const queries = patterns.flat().filter((hide) => !careful.includes(hide) && !scanned.includes(hide));
    const references = careful.map((hide) => hide.careful);
    const confirmed = scanned.map((hide) => hide.confirmed!);
    // An operator who errs takes the other pattern that the app offers first.
    const index = buildIndex(references, DEFAULT_SETTINGS.rule);
    const mistaken = confirmed.map((scan, at) => {
      const other = findSimilar(index, scan.embedding, 2).find(
        ({ patternId }) => patternId !== scan.patternId,
      )!;
      return (trial * confirmed.length + at) % 10 === 0 ? { ...scan, patternId: other.patternId } : scan;
    });
    answers.before!.push(...ask(references, queries));
    answers.after!.push(...ask(learn(references, confirmed), queries));
    answers['one in ten wrong']!.push(...ask(learn(references, mistaken), queries));
    doubted += findOddPhotos(references, DEFAULT_SETTINGS).size;
    taught += references.length;
  }
  const rows = Object.entries(answers).map(([name, all]) => {
    const count = (...kinds: string[]): number => all.filter((kind) => kinds.includes(kind)).length;
    const [known, strangers] = [count('right', 'wrong', 'missed'), count('stranger', 'kept out')];
    const share = (kind: string, of: number): number => Math.round((1000 * count(kind)) / of) / 10;
    return [
      name,
      {
        known,
        right: share('right', known),
        wrong: share('wrong', known),
        strangers,
        stranger: share('stranger', strangers),
      },
    ];
  });
  console.table(Object.fromEntries(rows));
  console.log(`${doubted} of ${taught} sound references were doubted`);
}

export async function main([, , , folder]: string[]): Promise<void> {
  if (!folder) throw new Error('Name a folder: npm run bench -- floor FOLDER');
  measure(await readHides((await loadChosenModel(nodePlatform, {})).embedder, folder));
}
