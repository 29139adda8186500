/** Safari, and every browser on iOS. Chromium names WebKit too. */
export function isWebKit(): boolean {
  const userAgent = globalThis.navigator?.userAgent ?? '';
  return userAgent.includes('AppleWebKit') && !userAgent.includes('Chrome/');
}
