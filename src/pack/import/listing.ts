import { findColour } from '../catalogue/colours';
import { codeKey } from '../code';

export interface ListedPattern {
  code: string;
  colours?: { code: string; name: string }[];
}

/** A listed pattern, and one of its colours. */
export interface ListedSwatch {
  code: string;
  colour: string;
}

const SEPARATORS = /[-_ ]/g;

/** The patterns and colours that are known before an import, found by the names of files and folders. */
export class Listing {
  readonly #patterns: Map<string, ListedPattern>;

  constructor(patterns: ListedPattern[]) {
    this.#patterns = new Map(patterns.map((pattern) => [codeKey(pattern.code), pattern]));
  }

  get size(): number {
    return this.#patterns.size;
  }

  has(code: string): boolean {
    return this.#patterns.has(codeKey(code));
  }

  /** The code of the one colour that `label` names. Zeros count here: AB-1_2 is a second photo, and not colour 02. */
  colourOf(code: string, label: string): string | undefined {
    const colour = findColour(this.#patterns.get(codeKey(code))?.colours ?? [], label);
    return /^\d+$/.test(label) && label !== colour?.code ? undefined : colour?.code;
  }

  /** Reads AB-1_02 as colour 02 of AB-1, unless it is itself a pattern. A photo's number may follow. */
  swatchOf(name: string): ListedSwatch | undefined {
    if (this.has(name)) return undefined;
    const cuts = Array.from(name.matchAll(SEPARATORS), ({ index }) => index);
    for (const cut of cuts.reverse()) {
      const [code, label] = [name.slice(0, cut).replace(/[-_ ]+$/, ''), name.slice(cut + 1)];
      const colour = this.colourOf(code, label) ?? this.colourOf(code, label.replace(/_\d{1,2}$/, ''));
      if (colour !== undefined) return { code, colour };
    }
    return undefined;
  }
}
