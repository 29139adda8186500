import { spawnSync } from 'node:child_process';
import { existsSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';

const MODEL = resolve('.cache/baseline.onnx');
const ENVIRONMENT = resolve('.cache/baseline-python');
const WINDOWS = process.platform === 'win32';

function succeeds(command: string, ...args: string[]): boolean {
  // Standard output is kept for the results.
  return spawnSync(command, args, { cwd: 'models', stdio: ['ignore', 2, 2] }).status === 0;
}

/** The path of the baseline's network. It never ships, so the first run exports it. */
export function baselineModel(): string {
  if (existsSync(MODEL)) return MODEL;
  console.error('Making the baseline network once. This installs PyTorch into .cache/.');
  const python = join(ENVIRONMENT, WINDOWS ? 'Scripts' : 'bin', 'python');
  const unchecked = resolve('.cache/baseline-unchecked.onnx');
  const made =
    succeeds(WINDOWS ? 'python' : 'python3', '-m', 'venv', ENVIRONMENT) &&
    succeeds(python, '-m', 'pip', 'install', '--quiet', '-r', 'requirements.txt') &&
    succeeds(python, 'export_baseline.py', unchecked);
  if (!made)
    throw new Error(`Could not make ${MODEL}. It takes Python 3 with venv, and models/requirements.txt.`);
  renameSync(unchecked, MODEL);
  return MODEL;
}
