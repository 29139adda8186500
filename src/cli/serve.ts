import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { domainToASCII } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { locate } from '../api/node-files';
import { readPack } from '../pack/read';
import { announcement } from '../server/announcement';
import { noteAddress } from '../server/last-address';
import { startServer } from '../server/server';

const DEFAULT_PORT = 8420;
const HIGHEST_PORT = 65_535;

interface Flags {
  port: number;
  lan?: boolean;
  host?: string;
  pack?: string;
  cert?: string;
  key?: string;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is a whole number up to ${HIGHEST_PORT}.`);
}

function parseHost(text: string): string {
  const host = /[/:]/.test(text) ? '' : domainToASCII(text);
  if (/^[a-z0-9-]+(\.[a-z0-9-]+)*$/.test(host) && host !== '0.0.0.0') return host;
  throw new InvalidArgumentError(
    'Give a name or an IPv4 address of this computer, without "https://" or a port.',
  );
}

async function serve({ port, lan, host, pack, cert, key }: Flags, command: Command): Promise<void> {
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

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the app to this computer or, with --lan, to tablets')
    .option('--port <number>', 'the port to listen on', parsePort, DEFAULT_PORT)
    .option('--lan', 'serve HTTPS to the local network, with a set-up page for tablets')
    .option('--host <name>', 'the name or address by which devices reach this computer', parseHost)
    .option('--pack <file>', 'offer this pack as library.json, for devices to follow')
    .option('--cert <file>', "the factory's own certificate chain (PEM)")
    .option('--key <file>', 'the private key of that certificate (PEM)')
    .action(serve);
}
