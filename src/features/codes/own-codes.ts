// What the app's own QR codes say: `GM/P/AB-1/02` for a pattern in a colour, and `GM/W/AY.C5.9EE` for a person.
// A barcode reader is a keyboard, so they keep to keys that every layout has. Case is not kept: codes ignore it.
import type { Barcode } from '../../ui/reader-keys';

export type OwnCode = { is: 'label'; pattern: string; colour?: string } | { is: 'badge'; name: string };

const PART = String.raw`((?:[A-Z0-9-]|\.[0-9A-F]{2})+)`;
const OWN_CODE = new RegExp(`^GM/(?:P/${PART}(?:/${PART})?|W/${PART})$`, 'i');

/** Any byte but a letter, digit or hyphen becomes a full stop and two hex digits. */
function escaped(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[A-Za-z0-9-]/.test(character) ? character : `.${byte.toString(16).padStart(2, '0')}`;
  })
    .join('')
    .toUpperCase();
}

const unescaped = (part: string): string => decodeURIComponent(part.replaceAll('.', '%'));

export function labelCode(pattern: string, colour?: string): string {
  return ['GM/P', escaped(pattern), ...(colour ? [escaped(colour)] : [])].join('/');
}

export function badgeCode(name: string): string {
  return `GM/W/${escaped(name)}`;
}

/** Undefined for any other barcode. */
export function readOwnCode({ text, spellings }: Barcode): OwnCode | undefined {
  const parts = [text, ...spellings].map((spelling) => OWN_CODE.exec(spelling.trim())).find(Boolean);
  if (!parts) return undefined;
  try {
    const [pattern, colour, name] = parts.slice(1).map((part) => part && unescaped(part));
    return name ? { is: 'badge', name } : { is: 'label', pattern: pattern!, colour };
  } catch {
    // Its bytes are no UTF-8, so the app did not print it.
    return undefined;
  }
}

/** For where a pattern's code is expected: a label counts as that code. */
export function asPatternCode(barcode: Barcode): Barcode {
  const own = readOwnCode(barcode);
  return own?.is === 'label' ? { text: own.pattern, spellings: [own.pattern] } : barcode;
}
