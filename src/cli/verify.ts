import known from '../../models/known-answer.json';
import { loadChosenModel } from '../api/load-embedder';
import { locate } from '../api/node-files';
import { nodePlatform } from '../api/node-platform';
import { modelFor, sortVectors } from '../api/references';
import type { ModelOptions } from '../api/types';
import { dot } from '../common/vectors';
import { loadPack } from '../pack/load';
import { LEAST_AGREEMENT, type Embedder } from '../vision/embedding/embedder';
import { modelError } from '../vision/runtime/model-error';
import { testEmbedder } from '../vision/embedding/model-test';
import { sniffPhoto } from '../vision/decoding/photo-header';
import { modelOptionsOf, type FolderFlags, type ModelFlags } from './flags';
import { isFolderOrZip, type Finding, type OnFinding } from './folder';
import { inspect, photosOfFolder, readPhoto } from './folder-photos';
import { counted, failureOf, markFailed, photoFailureOf, print, toJson } from './output';
import { startOf } from './walk';

interface VerifyFlags extends ModelFlags, FolderFlags {
  json?: boolean;
}

/** Sums up a sound thing in one line, and throws for an unsound one. */
type Check = (path: string, model: ModelOptions, onFinding: OnFinding, flags: FolderFlags) => Promise<string>;

const checkModel: Check = async (_, options) => {
  const { embedder, isOwn } = await loadChosenModel(nodePlatform, options);
  try {
    const { file, input, output } = embedder.manifest;
    const { milliseconds } = await testEmbedder(embedder);
    if (
      !isOwn &&
      !(dot(await embedder.knownAnswer(), Float32Array.from(known.embedding)) >= LEAST_AGREEMENT)
    ) {
      throw modelError('model-failed', `${file} gives a wrong answer on this computer`, { file });
    }
    const picture = `${input.width} x ${input.height} ${input.channels === 1 ? 'grey' : 'RGB'}, ${input.layout.toUpperCase()}, ${input.fit}`;
    return `id ${embedder.modelId}; input "${input.name}" (${picture}); output "${output.name}" (${output.dimensions} numbers); ${Math.round(milliseconds)} ms a view`;
  } finally {
    await embedder.dispose();
  }
};

const checkPack: Check = async (path, options, onFinding) => {
  const loaded = await loadPack(await locate(path));
  const { pack, patterns, photos } = loaded;
  const model = await loadChosenModel(nodePlatform, options);
  try {
    const { toEmbed } = sortVectors(loaded, path, await modelFor(loaded, model));
    const message = `${counted(toEmbed.size, 'photo')} of ${path} will be embedded again: another model made the vectors`;
    if (toEmbed.size > 0) onFinding({ level: 'warning', code: 'other-model', message });
  } catch (error) {
    // The file is sound, and may suit another device. It fails only with a model that was asked for.
    onFinding({ level: model.isOwn ? 'error' : 'warning', ...failureOf(error) });
  } finally {
    await model.dispose();
  }
  const references = patterns.reduce((sum, pattern) => sum + pattern.references.length, 0);
  const content = `${counted(patterns.length, 'pattern')}, ${counted(references, 'reference')}`;
  if (pack.format === 'leathermatch')
    return `a pattern database; ${content} of ${pack.model?.dimensions ?? 0} numbers`;
  const maker = pack.model ? `; model ${pack.model.name}, id ${pack.model.id}` : '';
  return `${content}, ${counted(photos.size, 'photo')}${maker}`;
};

let builtIn: Promise<Embedder> | undefined;

/** It finds the leather, on which a photo's quality is judged. */
function judge({ threads }: ModelOptions): Promise<Embedder> {
  return (builtIn ??= loadChosenModel(nodePlatform, { threads }).then(({ embedder }) => embedder));
}

const checkFolder: Check = async (path, options, onFinding, flags) => {
  const codes: string[] = [];
  for await (const { code, isThumbnail } of photosOfFolder(path, flags, await judge(options), onFinding))
    if (!isThumbnail) codes.push(code);
  return `${counted(new Set(codes).size, 'pattern')}, ${counted(codes.length, 'readable photo')}`;
};

const checkPhoto: Check = async (path, options, onFinding) => {
  const { raster } = await readPhoto(await locate(path));
  await inspect(await judge(options), raster, path, onFinding);
  return 'it can be read';
};

const CHECKS = { model: checkModel, pack: checkPack, folder: checkFolder, photo: checkPhoto };
type Kind = keyof typeof CHECKS;

/** An ONNX file starts with the tag of its version number. */
const ONNX_START = 0x08;

/** By content, and by name where the content is nothing that we know. */
async function kindOf(path: string): Promise<Kind> {
  if (await isFolderOrZip(path)) return 'folder';
  const start = await startOf(path);
  if (sniffPhoto(start)) return 'photo';
  if (start[0] === ONNX_START || /\.onnx$/i.test(path)) return 'model';
  return /\.(jpe?g|png|webp|avif|hei[cf]|gif|bmp|tiff?)$/i.test(path) ? 'photo' : 'pack';
}

async function verifyOne(path: string, kind: Kind, flags: VerifyFlags): Promise<void> {
  const findings: Finding[] = [];
  const summary = await CHECKS[kind](
    path,
    modelOptionsOf(flags),
    (finding) => findings.push(finding),
    flags,
  ).catch((error: unknown) => {
    findings.push({ level: 'error', ...(kind === 'photo' ? photoFailureOf(error, path) : failureOf(error)) });
    return '';
  });
  const ok = findings.every(({ level }) => level !== 'error');
  if (!ok) markFailed();
  if (flags.json) return print(toJson({ path, kind, ok, summary, findings }));
  print(`${ok ? 'OK' : 'FAILED'} ${kind} ${path}${summary && `: ${summary}`}`);
  for (const { level, message } of findings) print(`  ${level}: ${message}`);
}

export async function verify(paths: string[], flags: VerifyFlags): Promise<void> {
  if (paths.length === 0) await verifyOne(flags.model ?? '(built in)', 'model', flags);
  for (const path of paths) {
    const kind = await kindOf(path);
    await verifyOne(path, kind, kind === 'model' ? { ...flags, model: path } : flags);
  }
}
