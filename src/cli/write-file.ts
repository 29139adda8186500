import { rmSync } from 'node:fs';
import { mkdir, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { reasonOf } from '../api/node-files';
import { GrainmatchError } from '../common/error';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes beside `path` and renames, so that a reader finds the old file or the whole new one. Gives its size. */
export async function writeWhole(path: string, parts: AsyncIterable<string>): Promise<number> {
  const fail = (cause: unknown): Promise<never> =>
    Promise.reject(new GrainmatchError('file-unwritable', `${path} cannot be written: ${reasonOf(cause)}`));
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile())
    return fail(existing.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
  const target = existing ? await realpath(path) : path;
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.part`);
  await mkdir(dirname(target), { recursive: true }).catch(fail);
  const file = await open(temporary, 'w', existing?.mode).catch(fail);

  const discard = (): void => rmSync(temporary, { force: true });
  const stop = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    try {
      for await (const part of parts) await file.writeFile(part).catch(fail);
      await file.sync().catch(fail);
    } finally {
      await file.close();
    }
    await rename(temporary, target).catch(fail);
    return (await stat(target)).size;
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
    discard();
  }
}
