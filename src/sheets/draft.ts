import {
  addColour,
  editColour,
  findColour,
  recordsOf,
  resolveCatalogue,
  withoutLeadingZeros,
  type ColourChanges,
  type PatternCatalogue,
  type PatternColour,
} from '../pack/catalogue/colours';
import type { Field } from '../pack/catalogue/fields';
import { codeKey } from '../pack/code';
import { newPatternRecord, type PatternRecord, type Records } from '../pack/library';
import { resolvePatterns, type ResolvedPattern } from '../pack/resolve';

/** A pattern while a sheet changes it. */
export class PatternDraft {
  #catalogue: PatternCatalogue | undefined;
  #colours: Map<string, PatternColour> | undefined;

  /** `records` has the pattern's own first. */
  constructor(
    readonly pattern: ResolvedPattern,
    public records: PatternRecord[],
    readonly isNew: boolean,
  ) {}

  /** As it was before the sheet. Ask before changing anything. */
  get original(): PatternCatalogue {
    return (this.#catalogue ??= resolveCatalogue(this.records, this.pattern.references));
  }

  /** By the key of their code. */
  get colours(): Map<string, PatternColour> {
    return (this.#colours ??= new Map(this.original.colours.map((colour) => [codeKey(colour.code), colour])));
  }

  findColour(text: string): PatternColour | undefined {
    return this.colours.get(codeKey(text)) ?? findColour([...this.colours.values()], text);
  }

  findColourById(id: string): PatternColour | undefined {
    for (const colour of this.colours.values()) if (colour.members.includes(id)) return colour;
    return undefined;
  }

  addColour(code: string, name: string, fields: Field[] = []): PatternColour {
    const { colours } = this;
    const { records, id } = addColour(this.records, { code, name, fields });
    const colour = { id, members: [id], code, name, fields, swatch: null };
    this.records = records;
    colours.set(codeKey(code), colour);
    return colour;
  }

  /** Whether anything differed. */
  editColour(colour: PatternColour, changes: ColourChanges): boolean {
    const before = this.records;
    this.records = editColour(before, colour, changes);
    const edited = { ...colour, code: changes.code ?? colour.code, name: changes.name ?? colour.name };
    this.colours.delete(codeKey(colour.code));
    this.colours.set(codeKey(edited.code), edited);
    return this.records.some((record, at) => record !== before[at]);
  }
}

function group(index: Map<string, PatternDraft[]>, key: string, draft: PatternDraft): void {
  if (index.has(key)) index.get(key)!.push(draft);
  else index.set(key, [draft]);
}

/** The library's patterns while a sheet changes them. */
export class LibraryDraft {
  readonly #before: PatternRecord[];
  readonly #all: PatternDraft[] = [];
  readonly #byKey = new Map<string, PatternDraft>();
  readonly #byMember = new Map<string, PatternDraft>();
  readonly #byLooseKey = new Map<string, PatternDraft[]>();

  constructor(
    records: Records,
    private readonly newId: (code: string) => string,
  ) {
    this.#before = records.patterns;
    const byId = new Map(records.patterns.map((record) => [record.id, record]));
    for (const pattern of resolvePatterns(records))
      this.#index(new PatternDraft(pattern, recordsOf(pattern, byId), false));
    // The factory's list can still have the code of a pattern that was merged into another here.
    for (const { id, code } of records.patterns) {
      const draft = this.#byMember.get(id);
      if (draft && !this.#byKey.has(codeKey(code))) this.#byKey.set(codeKey(code), draft);
    }
  }

  #index(draft: PatternDraft): PatternDraft {
    const { key, members } = draft.pattern;
    this.#all.push(draft);
    this.#byKey.set(key, draft);
    for (const id of members) this.#byMember.set(id, draft);
    group(this.#byLooseKey, withoutLeadingZeros(key), draft);
    return draft;
  }

  get size(): number {
    return this.#before.length + this.#all.filter(({ isNew }) => isNew).length;
  }

  find(code: string): PatternDraft | undefined {
    return this.#byKey.get(codeKey(code));
  }

  findById(id: string): PatternDraft | undefined {
    return this.#byMember.get(id);
  }

  /** The one pattern whose code differs from this only by its leading zeros. */
  findLoosely(code: string): PatternDraft | undefined {
    const found = this.#byLooseKey.get(withoutLeadingZeros(codeKey(code)));
    return found?.length === 1 ? found[0] : undefined;
  }

  /** Finds the one pattern that has a name. It knows the names that they have when it is made. */
  nameFinder(): (name: string) => PatternDraft | undefined {
    const byName = new Map<string, PatternDraft[]>();
    for (const draft of this.#all) group(byName, codeKey(draft.records[0]!.name), draft);
    return (name) => {
      const found = byName.get(codeKey(name));
      return found?.length === 1 ? found[0] : undefined;
    };
  }

  add(code: string): PatternDraft {
    const record = newPatternRecord(this.newId(code), code);
    const [pattern] = resolvePatterns({ patterns: [record], references: [] });
    return this.#index(new PatternDraft(pattern!, [record], true));
  }

  /** All the library's records. Those that did not change are the same objects. */
  get records(): PatternRecord[] {
    const byId = new Map(this.#before.map((record) => [record.id, record]));
    for (const { records } of this.#all) for (const record of records) byId.set(record.id, record);
    return [...byId.values()];
  }
}
