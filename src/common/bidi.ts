/** Characters that set the direction of writing. A right-to-left override also reverses the text after its own. */
const BIDI_CONTROLS = /\p{Bidi_Control}/gu;

export function hasBidiControls(text: string): boolean {
  return text.search(BIDI_CONTROLS) >= 0;
}

/** Arabic and Hebrew letters have a direction of their own, and read as before. */
export function withoutBidiControls(text: string): string {
  return text.replace(BIDI_CONTROLS, '');
}
