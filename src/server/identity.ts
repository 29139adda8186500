import { X509Certificate } from 'node:crypto';
import { isIPv4 } from 'node:net';
import { GrainmatchError, messageOf } from '../common/error';
import type { Credentials } from './certificates';
import { readCredentials } from './credential-files';
import { ownNames, privateAddresses } from './local-names';

/** Who the server says it is over HTTPS. */
export interface Identity {
  host: string;
  /** What devices must be told to trust. Absent with the factory's own certificate. */
  authority?: X509Certificate;
  /** Called at the start and then regularly, which is how certificates are renewed. */
  currentCredentials(): Promise<Credentials>;
}

export async function identityFromAuthority(folder: string, host = privateAddresses()[0]): Promise<Identity> {
  if (!host) {
    throw new GrainmatchError(
      'no-local-network',
      "This computer has no address on a local network. Connect it to the tablets' network, or name its address with --host.",
    );
  }
  // Loaded late, because the certificate library is slow to load.
  const { certifyThisComputer, loadAuthority } = await import('./authority');
  const authority = await loadAuthority(folder, host);
  return {
    host,
    authority: new X509Certificate(authority.cert),
    currentCredentials: () => certifyThisComputer(authority, host),
  };
}

function namesIn(certificate: X509Certificate): string[] {
  const entries = certificate.subjectAltName?.matchAll(/(?:DNS|IP Address):([\w.-]+)(?:,|$)/g) ?? [];
  return Array.from(entries, ([, name = '']) => name);
}

export async function identityFromFiles(paths: Credentials, chosenHost?: string): Promise<Identity> {
  const currentCredentials = () =>
    readCredentials(paths).catch((error: unknown) => {
      throw new GrainmatchError('certificate-unusable', `${messageOf(error)}.`);
    });
  const certificate = new X509Certificate((await currentCredentials()).cert);
  const isCovered = (name: string) =>
    isIPv4(name) ? certificate.checkIP(name) : certificate.checkHost(name, { subject: 'never' });
  const host = (chosenHost ? [chosenHost] : [...namesIn(certificate), ...ownNames()]).find(isCovered);
  if (host) return { host, currentCredentials };
  throw new GrainmatchError(
    'certificate-unusable',
    `${paths.cert} is not for ${chosenHost ?? 'this computer'} but for ${certificate.subjectAltName ?? 'no name'}. Give one of its names with --host.`,
  );
}
