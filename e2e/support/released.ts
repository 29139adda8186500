import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

const FIRST_RELEASE = '752c2af';
/** The last release that knew no colours, planned orders or people. */
export const RELEASE_BEFORE_SHEETS = '17b05f2';

export function buildFirstRelease(): string {
  return buildRelease(FIRST_RELEASE);
}

/** Builds a release from this repository's history, once, and gives its folder. */
export function buildRelease(commit: string): string {
  const folder = resolve('.cache', `release-${commit}`);
  if (existsSync(folder)) return folder;
  // Two workers may need one release at the same time, so each builds apart and the first to finish is kept.
  const draft = `${folder}-${process.pid}`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  const input = execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x'], { cwd: draft, input });
  symlinkSync(resolve('node_modules'), join(draft, 'node_modules'), 'junction');
  for (const config of ['vite.config.ts', 'vite.lib.config.ts']) {
    const build = ['node_modules/vite/bin/vite.js', 'build', '-l', 'error', '-c', config];
    execFileSync(process.execPath, build, { cwd: draft });
  }
  try {
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
    rmSync(draft, { recursive: true });
  }
  return folder;
}
