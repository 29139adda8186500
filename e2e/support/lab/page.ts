import { decodePhoto } from '../../../src/browser/decode-photo';
import { frameGrabber } from '../../../src/camera/frames';
import { engine } from '../../../src/engine/bridge';
import { lastTrial } from '../../../src/engine/gpu-choice';
import * as choice from '../../../src/engine/model-choice';
import * as models from '../../../src/engine/models';
import * as embeddings from '../../../src/store/library/embeddings';
import * as storedModels from '../../../src/store/library/models';
import * as patterns from '../../../src/store/library/patterns';
import * as references from '../../../src/store/library/references';
import { BUILT_IN } from '../../../src/vision/embedding/built-in-models';
import { modelIdOf } from '../../../src/vision/embedding/manifest';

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

window.lab = {
  engine,
  models,
  store,
  files,
  teach,
  rank,
  decodePhoto,
  frameGrabber,
  modelIdOf,
  BUILT_IN,
  lastTrial,
};
