import { packError } from './errors';
import { TEXT_LIMITS } from './limits';

const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;

/** A code as it is kept: its own spelling, without stray spaces or invisible characters. */
export function cleanCode(code: string): string {
  const spaced = code.replaceAll('\uFEFF', '').replace(/\s/g, ' ');
  return spaced.replace(INVISIBLE, '').replace(/ +/g, ' ').trim().normalize('NFC');
}

/** Equal for codes that differ only in case, spacing or Unicode form. I, ı, İ and i are one letter. */
export function codeKey(code: string): string {
  return code
    .replace(INVISIBLE, '')
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .replace(/\s/g, '')
    .replace(/I\u0307+/g, 'I')
    .normalize('NFC');
}

/** The order of lists: XY-2 before XY-10. */
export const compareCodes = new Intl.Collator('tr', { numeric: true }).compare;

export function checkLength(field: keyof typeof TEXT_LIMITS, text: string): string {
  const limit = TEXT_LIMITS[field];
  if (text.length <= limit) return text;
  throw packError('text-too-long', { field, limit });
}

/** The cleaned code; throws when it is empty or too long. */
export function checkCode(code: string): string {
  const cleaned = cleanCode(code);
  if (cleaned === '') throw packError('code-empty');
  return checkLength('code', cleaned);
}
