import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Command } from 'commander';
import { locate } from '../api/node-files';
import { readPack } from '../pack/read';
import { announcement } from '../server/announcement';
import { noteAddress } from '../server/last-address';
import { startServer } from '../server/server';

interface Flags {
  port: number;
  lan?: boolean;
  host?: string;
  pack?: string;
  cert?: string;
  key?: string;
}

export async function serve({ port, lan, host, pack, cert, key }: Flags, command: Command): Promise<void> {
  if (Boolean(cert) !== Boolean(key)) command.error('error: --cert and --key go together', { exitCode: 2 });
  // A slip of the hand must not publish some other file to the network.
  if (pack) await readPack(await locate(pack));
  const packageFolder = dirname(createRequire(import.meta.url).resolve('grainmatch/package.json'));
  const folder = process.env.GRAINMATCH_HOME || join(homedir(), '.grainmatch');
  const server = await startServer({
    appFolder: join(packageFolder, 'dist'),
    port,
    host,
    pack,
    lan: lan ? { folder } : undefined,
    certificateFiles: cert && key ? { cert, key } : undefined,
    onWarning: console.error,
  });
  const formerUrl = lan ? await noteAddress(folder, server.url) : undefined;
  console.log(announcement(server, { pack, formerUrl, inColour: process.stdout.isTTY }));
}
