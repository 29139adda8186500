import { buildIndex, INDEX_VERSION, type LibraryIndex } from '../../matching/library-index';
import { surveyPatterns as surveyIndex, type PatternSurvey } from '../../matching/pattern-survey';
import { lookAlike } from '../../matching/ranking';
import type { MatchingSettings, Rule } from '../../matching/types';
import { readEmbeddings, readIndexSnapshot, writeIndexSnapshot } from '../../store/library/embeddings';
import { readAnsweringState, type AnsweringState } from '../../store/library/models';
import { answeringEmbedder } from './models';
import { report } from './setup';

/** Past this many references, building the index is too slow to repeat for each photo that is taught. */
const QUICK_TO_BUILD = 500;

interface Snapshot {
  index: LibraryIndex;
  references: number;
}

interface Held extends Snapshot {
  modelId: string;
  key: string;
  saved: boolean;
}

let held: Held | undefined;

function keyOf(modelId: string, rule: Rule, revision: number): string {
  return [INDEX_VERSION, modelId, rule, revision].join(' ');
}

async function build(modelId: string, rule: Rule): Promise<Held> {
  report({ indexing: true });
  try {
    const { revision, references } = await readEmbeddings(modelId);
    const key = keyOf(modelId, rule, revision);
    return { index: buildIndex(references, rule), references: references.length, modelId, key, saved: false };
  } finally {
    report({ indexing: false });
  }
}

/** The library as it is now. Nothing is built until it is asked for, so a bulk import builds once. */
export async function currentIndex(
  modelId: string,
  state?: AnsweringState,
): Promise<{ index: LibraryIndex; settings: MatchingSettings }> {
  const { revision, settings } = state ?? (await readAnsweringState());
  const key = keyOf(modelId, settings.rule, revision);
  if (held?.key !== key) {
    const snapshot = await readIndexSnapshot<Snapshot>(key);
    held = snapshot ? { ...snapshot, modelId, key, saved: true } : await build(modelId, settings.rule);
  }
  return { index: held.index, settings };
}

/** For advice while teaching: in a large library it may lack the photos of the last moments. */
export async function recentIndex(modelId: string): Promise<LibraryIndex> {
  if (held?.modelId === modelId && held.references > QUICK_TO_BUILD) return held.index;
  return (await currentIndex(modelId)).index;
}

export async function grainsDiffer(patternId: string, otherId: string): Promise<boolean> {
  const { index } = await currentIndex((await answeringEmbedder()).modelId);
  const [first, second] = [index.patternIds.indexOf(patternId), index.patternIds.indexOf(otherId)];
  return first >= 0 && second >= 0 && !lookAlike(index, first, second);
}

/** The grid and every pattern's page ask for it, so it is kept for as long as its index is. */
const surveys = new WeakMap<LibraryIndex, { colourDecides: boolean; patterns: Map<string, PatternSurvey> }>();

export async function surveyPatterns(): Promise<Map<string, PatternSurvey>> {
  const { index, settings } = await currentIndex((await answeringEmbedder()).modelId);
  const { colourDecides } = settings;
  if (surveys.get(index)?.colourDecides !== colourDecides)
    surveys.set(index, { colourDecides, patterns: surveyIndex(index, settings) });
  return surveys.get(index)!.patterns;
}

/** Brings the index up to date and stores it, so that the next start need not read every vector. */
export async function saveIndex(): Promise<void> {
  await currentIndex((await answeringEmbedder()).modelId);
  if (!held || held.saved) return;
  const { key, index, references } = held;
  held.saved = true;
  await writeIndexSnapshot(key, { index, references } satisfies Snapshot);
}
