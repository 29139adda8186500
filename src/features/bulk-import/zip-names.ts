/** Explorer on a Turkish Windows writes names in 857; some other programs there write 1254. */
export const NAME_ENCODINGS = ['cp857', 'windows-1254', 'utf-8'] as const;
export type NameEncoding = (typeof NAME_ENCODINGS)[number];

/** Bytes 128 to 255 of code page 857, which `TextDecoder` does not know. */
const CP857 =
  'ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞş' +
  'áíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ\uFFFDÍÎÏ┘┌█▄¦Ì▀' +
  'ÓßÔÒõÕµ\uFFFD×ÚÛÙìÿ¯´\u00AD±\uFFFD¾¶§÷¸°¨·¹³²■\u00A0';

const TURKISH_LETTER = /[çğıöşüâîûÇĞİÖŞÜ]/g;
const WESTERN_LETTER = /[äéèêàñßÄÉ]/g;

export function decodeName(bytes: Uint8Array, encoding: NameEncoding): string {
  if (encoding !== 'cp857') return new TextDecoder(encoding).decode(bytes);
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP857[byte - 128])).join('');
}

/**
 * The encoding of names that a ZIP has left unmarked, judged by all of them together. The Turkish
 * letters of the two code pages share no byte, so the wrong page reads as signs and rare letters.
 */
export function guessEncoding(names: Uint8Array[]): NameEncoding {
  const readAll = (encoding: NameEncoding): string => names.map((name) => decodeName(name, encoding)).join();
  if (!readAll('utf-8').includes('\uFFFD')) return 'utf-8';
  const likelihood = (encoding: NameEncoding): number => {
    const reading = readAll(encoding);
    return 2 * (reading.match(TURKISH_LETTER)?.length ?? 0) + (reading.match(WESTERN_LETTER)?.length ?? 0);
  };
  return likelihood('windows-1254') > likelihood('cp857') ? 'windows-1254' : 'cp857';
}
