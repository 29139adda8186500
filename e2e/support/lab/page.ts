import { decodePhoto } from '../../../src/browser/decode-photo';
import { frameGrabber } from '../../../src/camera/frames';
import { engine } from '../../../src/engine/bridge';
import { lastTrial } from '../../../src/engine/gpu-choice';
import * as choice from '../../../src/engine/model-choice';
import * as models from '../../../src/engine/models';
import { BUILT_IN, builtInBytes } from '../../../src/engine/worker/built-in-model';
import * as embeddings from '../../../src/store/embeddings';
import * as storedModels from '../../../src/store/models';
import * as patterns from '../../../src/store/patterns';
import * as references from '../../../src/store/references';
import { loadEmbedder } from '../../../src/vision/embedder';
import { modelIdOf } from '../../../src/vision/manifest';

const store = { ...patterns, ...references, ...embeddings, ...storedModels, ...choice };

const files = () => [...document.querySelector('input').files];

async function teach(code, file) {
  const pattern = (await store.findPatternByCode(code)) ?? (await store.createPattern({ code }));
  await store.addReferences(pattern.id, [await engine.prepareReference(file)]);
}

/** The codes that a scan ranks, best first. */
async function rank(source) {
  const { outcome } = await engine.scan(source);
  return Promise.all(
    outcome.candidates.map(async ({ patternId }) => (await store.getPattern(patternId)).code),
  );
}

/** The built-in model without its quick twin. */
const openAlone = async () => loadEmbedder({ manifest: BUILT_IN.manifest, modelBytes: await builtInBytes() });

window.lab = {
  engine,
  models,
  store,
  files,
  teach,
  rank,
  openAlone,
  decodePhoto,
  frameGrabber,
  modelIdOf,
  BUILT_IN,
  lastTrial,
};
