import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { join } from 'node:path';
import { GrainmatchError, messageOf } from '../common/error';
import { type Handler, listenerFor, onlyHosts } from './answer';
import { appFiles, packFile } from './app-files';
import type { Credentials } from './certificates';
import { type Identity, identityFromAuthority, identityFromFiles } from './identity';
import { listen, type Listening, sharePort } from './listen';
import { interfaceFor, LOOPBACK } from './local-names';
import { redirectToSetup, SETUP_PATH, setupPages } from './setup/page';

/** Often enough to follow a new address of this computer, or a certificate file that was replaced. */
const RENEW_EVERY_MILLISECONDS = 60 * 60 * 1000;

export interface ServerOptions {
  appFolder: string;
  port: number;
  pack?: string;
  /** The name or address by which devices reach the server. */
  host?: string;
  /** Opens the server to the local network. The folder keeps its certificate authority. */
  lan?: { folder: string };
  certificateFiles?: Credentials;
  onWarning?: (message: string) => void;
}

export interface RunningServer extends Listening {
  url: string;
  /** Where a new device begins. */
  setupUrl?: string;
  fingerprint?: string;
}

function contentHandlers({ appFolder, pack }: ServerOptions): Handler[] {
  if (!existsSync(join(appFolder, 'index.html'))) {
    throw new GrainmatchError(
      'app-not-built',
      `There is no built app in ${appFolder}. Run "npm run build" first.`,
    );
  }
  return pack === undefined ? [appFiles(appFolder)] : [packFile(pack), appFiles(appFolder)];
}

async function servePlain(content: Handler[], { host, port }: ServerOptions): Promise<RunningServer> {
  const guard = onlyHosts([LOOPBACK, 'localhost', host ?? LOOPBACK]);
  const listening = await listen(createServer(listenerFor([guard, ...content])), LOOPBACK, port);
  return { ...listening, url: `http://${LOOPBACK}:${listening.port}/` };
}

async function serveSecure(
  content: Handler[],
  identity: Identity,
  options: ServerOptions,
): Promise<RunningServer> {
  const { host, authority } = identity;
  const appUrl = () => new URL(`https://${host}:${listening.port}/`).href;
  const setup = setupPages({ appUrl, authority, hasPack: options.pack !== undefined });
  const secure = createSecureServer(await identity.currentCredentials(), listenerFor([setup, ...content]));
  // A device that does not trust the certificate yet can only be spoken to in plain HTTP.
  const plain = createServer(listenerFor([setup, redirectToSetup]));
  const address = options.lan ? interfaceFor(options.host) : LOOPBACK;
  const listening: Listening = await listen(sharePort(plain, secure), address, options.port);

  const renewal = setInterval(() => {
    identity
      .currentCredentials()
      .then((credentials) => secure.setSecureContext(credentials))
      .catch((error: unknown) => options.onWarning?.(`The certificate was not renewed: ${messageOf(error)}`));
  }, RENEW_EVERY_MILLISECONDS);

  return {
    port: listening.port,
    url: appUrl(),
    setupUrl: options.lan && `${authority ? 'http' : 'https'}://${host}:${listening.port}${SETUP_PATH}`,
    fingerprint: authority?.fingerprint256,
    close() {
      clearInterval(renewal);
      return listening.close();
    },
  };
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { certificateFiles, host, lan } = options;
  const content = contentHandlers(options);
  if (certificateFiles) return serveSecure(content, await identityFromFiles(certificateFiles, host), options);
  if (lan) return serveSecure(content, await identityFromAuthority(lan.folder, host), options);
  return servePlain(content, options);
}
