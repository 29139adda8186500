import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Notes the address that tablets are given. Resolves to the last run's, if that was another. */
export async function noteAddress(folder: string, url: string): Promise<string | undefined> {
  const path = join(folder, 'address.txt');
  const last = (await readFile(path, 'utf8').catch(() => url)).trim();
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(path, `${url}\n`);
  return last === url ? undefined : last;
}
