import { existsSync } from 'node:fs';
import { chmod, mkdir, writeFile } from 'node:fs/promises';
import { isIPv4 } from 'node:net';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { GrainmatchError, messageOf } from '../common/error';
import { createAuthority, type Credentials, issueServerCertificate, scopesOf } from './certificates';
import { readCredentials } from './credential-files';
import { isWithin, LOCAL_SCOPES, ownNames } from './local-names';

const OWNER_ONLY = { folder: 0o700, file: 0o600 };
const LONGEST_COMMON_NAME = 64;

const covers = (scopes: string[], host: string) => scopes.some((scope) => isWithin(host, scope));

async function createFiles(paths: Credentials, host: string): Promise<void> {
  const ownScope = covers(LOCAL_SCOPES, host) ? [] : [isIPv4(host) ? `${host}/32` : host];
  const name = `Grainmatch on ${hostname()}`.slice(0, LONGEST_COMMON_NAME);
  const { cert, key } = await createAuthority(name, [...LOCAL_SCOPES, ...ownScope]);
  await writeFile(paths.key, key, { flag: 'wx', mode: OWNER_ONLY.file });
  await writeFile(paths.cert, cert, { flag: 'wx' });
}

async function readOrCreate(folder: string, host: string): Promise<Credentials> {
  const paths = { cert: join(folder, 'authority.crt'), key: join(folder, 'authority.key') };
  await mkdir(folder, { recursive: true, mode: OWNER_ONLY.folder });
  if (!existsSync(paths.cert) && !existsSync(paths.key)) await createFiles(paths, host);
  const authority = await readCredentials(paths);
  // A key restored from a backup may have lost its protection.
  await chmod(paths.key, OWNER_ONLY.file);
  return authority;
}

/** This computer's authority, made on first use. It is never replaced unasked: every tablet trusts it. */
export async function loadAuthority(folder: string, host: string): Promise<Credentials> {
  const startAfresh = `delete authority.crt and authority.key in ${folder} and set every tablet up again`;
  const authority = await readOrCreate(folder, host).catch((error: unknown) => {
    const message = `${messageOf(error)}. Restore the folder from a backup, or ${startAfresh}.`;
    throw new GrainmatchError('authority-unusable', message);
  });
  if (covers(scopesOf(authority), host)) return authority;
  throw new GrainmatchError(
    'host-not-permitted',
    `This computer's certificate authority may not vouch for ${host}. Use a local address, give --cert and --key, or ${startAfresh}.`,
  );
}

export function certifyThisComputer(authority: Credentials, host: string): Promise<Credentials> {
  return issueServerCertificate(authority, [...new Set([host, ...ownNames()])]);
}
