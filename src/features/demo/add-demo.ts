import { createSignal } from 'solid-js';
import type { OnProgress, Progress } from '../../common/progress';
import { engine } from '../../engine/bridge';
import { language } from '../../i18n/language';
import type { PreparedReference } from '../../pack/library';
import { requireAdmin } from '../../store/accounts/access';
import { createPattern, findPatternByCode } from '../../store/library/patterns';
import { addReferences } from '../../store/library/references';
import { createAction } from '../common/create-action';
import { fetchDemoFile, fetchDemoIndex } from './demo-files';
import { text } from './messages';

/** Teaches the demo like any other photos. Nothing is stored until all of them are ready. Returns a sample. */
async function addDemo(onProgress: OnProgress): Promise<File> {
  await requireAdmin();
  const { patterns } = await fetchDemoIndex();
  const paths = patterns.flatMap(({ references }) => references);
  const sample = await fetchDemoFile(patterns[0]!.sample);
  const prepared = new Map<string, PreparedReference>();
  for (const path of paths) {
    onProgress({ done: prepared.size, total: paths.length });
    prepared.set(path, await engine.prepareReference(await fetchDemoFile(path)));
  }
  for (const { code, name, references } of patterns) {
    const pattern =
      (await findPatternByCode(code)) ??
      (await createPattern({ code, name: name[language()], notes: text().notes, demo: true }));
    if (pattern.demo)
      await addReferences(
        pattern.id,
        references.map((path) => prepared.get(path)!),
      );
  }
  return sample;
}

// Not in a component: the work goes on while the user looks at another screen.
const [progress, setProgress] = createSignal<Progress>();
export { progress as demoProgress };

let firstSample: File | undefined;

export const addingDemo = createAction(async () => {
  firstSample = await addDemo(setProgress).finally(() => setProgress(undefined));
});

/** Once after the demo is added. Left to the camera, its first answer would be "None of ours" for the desk. */
export function takeFirstSample(): File | undefined {
  const sample = firstSample;
  firstSample = undefined;
  return sample;
}
