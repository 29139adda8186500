import { BlockList, isIPv4 } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';

export const LOOPBACK = '127.0.0.1';

/** The likeliest factory network first: 172.16 is often Docker's or WSL's. */
const PRIVATE_RANGES = ['192.168.0.0/16', '10.0.0.0/8', '172.16.0.0/12'];

/** Address ranges and name endings that no site on the internet can have. */
export const LOCAL_SCOPES = [...PRIVATE_RANGES, '127.0.0.0/8', 'localhost', 'local', 'internal', 'home.arpa'];

/** A scope is an IPv4 range, or a name with all names below it. */
export function isWithin(host: string, scope: string): boolean {
  const [start = '', prefixLength] = scope.split('/');
  if (!prefixLength) return !isIPv4(host) && `.${host}`.endsWith(`.${scope}`);
  const range = new BlockList();
  range.addSubnet(start, Number(prefixLength));
  return isIPv4(host) && range.check(host);
}

export function privateAddresses(interfaces = networkInterfaces()): string[] {
  const addresses = Object.values(interfaces).flatMap((entries = []) =>
    entries.map(({ address }) => address),
  );
  return PRIVATE_RANGES.flatMap((range) => addresses.filter((address) => isWithin(address, range)));
}

/** Every name by which a device on the local network may know this computer. */
export function ownNames(): string[] {
  const computer = hostname().toLowerCase().split('.')[0] ?? '';
  const multicastName = /^[a-z0-9-]+$/.test(computer) ? [`${computer}.local`] : [];
  return [...privateAddresses(), ...multicastName, 'localhost', LOOPBACK];
}

/** An address names its interface. A name, or no host at all, may be reached on any. */
export function interfaceFor(host: string | undefined): string {
  if (host === 'localhost') return LOOPBACK;
  return host && isIPv4(host) ? host : '0.0.0.0';
}
