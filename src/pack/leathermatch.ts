import { sha256Hex } from '../common/bytes';
import type { Embedding } from '../common/embedding';
import { MAX_DIMENSIONS } from '../vision/embedding/manifest';
import { DerivedRecords } from './derived-records';
import { packError } from './errors';
import type { Records } from './library';
import { PACK_LIMITS } from './limits';
import type { Entry } from './schema';
import { encodeEmbedding, lengthOf } from './vectors';

/** Stands for the model behind a pattern_database.json, which names none. */
export const UNNAMED_MODEL = 'unnamed';

/** A vector that is this near to unit length keeps its bits, and so its hash, through a round trip. */
const ALREADY_UNIT = 1e-5;

/** Turns LeatherMatch-AI's `{"CODE": [[numbers], ...]}` into records and embeddings. */
export class PatternDatabaseReader {
  readonly #derived = new DerivedRecords();
  #vectorCount = 0;
  dimensions = 0;

  addCode(code: string): void {
    if (code.includes('\uFFFD')) throw packError('pack-encoding');
    this.#derived.pattern(code);
  }

  get isFull(): boolean {
    return this.#vectorCount >= PACK_LIMITS.items.references;
  }

  async addVector(code: string, index: number, values: unknown[]): Promise<Entry> {
    const where = `${code}[${index}]`;
    this.#vectorCount++;
    this.dimensions ||= Math.min(Math.max(values.length, 2), MAX_DIMENSIONS);
    if (values.length !== this.dimensions) {
      throw packError('pack-vector-length', { where, found: values.length, expected: this.dimensions });
    }
    const numbers = values.map((value) => (typeof value === 'number' ? value : NaN));
    const length = lengthOf(numbers);
    if (!Number.isFinite(length)) throw packError('pack-vector-values', { where });
    if (length === 0) throw packError('pack-vector-scale', { where });
    const scale = Math.abs(length - 1) < ALREADY_UNIT ? 1 : length;
    // Adding zero turns -0 into 0, as saving the file again would.
    const vectors = Float32Array.from(numbers, (value) => value / scale + 0);
    const hash = await sha256Hex(new Uint8Array(vectors.buffer));
    this.#derived.addReference(code, hash);
    const embedding = { modelId: UNNAMED_MODEL, dimensions: this.dimensions, vectors, colour: null };
    return { list: 'embeddings', item: encodeEmbedding(hash, embedding) };
  }

  get records(): Records {
    return this.#derived.records;
  }
}

function rowsOf({ vectors, dimensions }: Embedding): number[][] {
  // Nine digits bring every float32 back exactly.
  const numbers = Array.from(vectors, (value) => Number(value.toPrecision(9)));
  return Array.from({ length: numbers.length / dimensions }, (_, row) =>
    numbers.slice(row * dimensions, (row + 1) * dimensions),
  );
}

/** The text of a pattern_database.json, a pattern at a time. */
export async function* writePatternDatabase(
  patterns: AsyncIterable<{ code: string; embeddings: Embedding[] }>,
): AsyncGenerator<string> {
  let separator = '';
  yield '{';
  for await (const { code, embeddings } of patterns) {
    yield `${separator}\n${JSON.stringify(code)}: ${JSON.stringify(embeddings.flatMap(rowsOf))}`;
    separator = ',';
  }
  yield '\n}\n';
}
