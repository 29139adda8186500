import type { Planning } from './catalogue/records';
import { packError } from './errors';
import type { Records } from './library';
import type { Entry, Header } from './schema';
import { decodeEmbedding } from './vectors';

/** Keeps a pack's records as its entries pass, and checks what no single entry can show. */
export class Content {
  readonly records: Records & Planning = { patterns: [], references: [], plannedLines: [], people: [] };
  /** The length of each model's vectors. */
  readonly dimensions = new Map<string, number>();
  readonly #patternIds = new Set<string>();
  readonly #referenceIds = new Set<string>();
  readonly #lineIds = new Set<string>();
  readonly #personIds = new Set<string>();

  add({ list, item }: Entry, index: number): void {
    const where = `${list}[${index}]`;
    if (list === 'patterns') {
      claim(this.#patternIds, item.id, where);
      this.records.patterns.push({ ...item, code: item.code.normalize('NFC') });
    } else if (list === 'references') {
      claim(this.#referenceIds, item.id, where);
      this.records.references.push(item);
    } else if (list === 'plannedLines') {
      claim(this.#lineIds, item.id, where);
      this.records.plannedLines.push(item);
    } else if (list === 'people') {
      claim(this.#personIds, item.id, where);
      this.records.people.push(item);
    } else if (list === 'embeddings') {
      decodeEmbedding(item, where);
      checkDimensions(item.dimensions, this.dimensions.get(item.modelId), where);
      this.dimensions.set(item.modelId, item.dimensions);
    }
  }

  finish({ model }: Header): void {
    if (model) checkDimensions(this.dimensions.get(model.id), model.dimensions, 'embeddings');
    const stray = this.records.references.findIndex(({ patternId }) => !this.#patternIds.has(patternId));
    if (stray >= 0) throw packError('pack-invalid', { where: `references[${stray}].patternId` });
  }
}

function claim(ids: Set<string>, id: string, where: string): void {
  if (ids.has(id)) throw packError('pack-invalid', { where: `${where}.id` });
  ids.add(id);
}

export function checkDimensions(
  found: number | undefined,
  expected: number | undefined,
  where: string,
): void {
  if (found && expected && found !== expected)
    throw packError('pack-vector-length', { where, found, expected });
}
