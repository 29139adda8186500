import { renderUnicodeCompact } from 'uqr';
import { PACK_PATH } from './app-files';
import type { RunningServer } from './server';
import { fingerprintRows } from './setup/page';

const WHITE_ON_BLACK = '\u001b[97;40m';
const PLAIN = '\u001b[0m';

interface Circumstances {
  pack?: string;
  /** The last run's address, if it was another. */
  formerUrl?: string;
  inColour: boolean;
}

function qrCode(url: string, inColour: boolean): string[] {
  const rows = renderUnicodeCompact(url, { border: 2 }).split('\n');
  // A light terminal would show the code inverted, which many cameras do not read.
  return rows.map((row) => (inColour ? `  ${WHITE_ON_BLACK}${row}${PLAIN}` : `  ${row}`));
}

function addressWarning(formerUrl?: string): string[] {
  const advice = 'Keep the port, and have the router reserve this address for this computer.';
  if (!formerUrl)
    return [
      'A device keeps its library under the address: at a changed address the app looks empty.',
      advice,
    ];
  return [
    `WARNING: the address has changed. Last time it was ${formerUrl}`,
    'At the new address the app looks empty. Nothing is lost: the installed app still opens',
    'offline with its library. Go back to the old address, or export a backup there and import it here.',
    advice,
  ];
}

/** What the person who started the server reads. */
export function announcement(
  { url, setupUrl, fingerprint }: RunningServer,
  { pack, formerUrl, inColour }: Circumstances,
): string {
  const lines = [`Grainmatch is running at ${url}`];
  if (pack) lines.push(`Devices can follow ${pack} at ${new URL(PACK_PATH, url)}`);
  if (setupUrl) {
    lines.push('', `To set up a tablet, scan this code with its camera or open ${setupUrl}`, '');
    lines.push(...qrCode(setupUrl, inColour), '');
    if (fingerprint) {
      lines.push('The tablet must show this SHA-256 fingerprint for the certificate:', '');
      lines.push(...fingerprintRows(fingerprint).map((row) => `  ${row}`), '');
    }
    lines.push(...addressWarning(formerUrl), '');
  } else {
    lines.push('Only this computer can open it. For tablets, add --lan.');
  }
  return [...lines, 'Press Ctrl+C to stop.'].join('\n');
}
