// Makes an order of each untaught photo, and reads its pieces with the model.

import type { Examination } from '../../src/common/dye';
import type { Embedding } from '../../src/common/embedding';
import type { RetakeReason } from '../../src/common/retake';
import { examine } from '../../src/engine/examine';
import { buildIndex } from '../../src/matching/library-index';
import type { ReferenceEmbedding } from '../../src/matching/types';
import type { Embedder, Purpose } from '../../src/vision/embedding/embedder';
import type { Raster } from '../../src/vision/pixels/raster';
import { dyedLike, seeded } from '../../src/vision/testing/compose';
import type { Study } from '../pieces/study';
import type { Cache } from './cache';
import { careless, quarterOf } from './parts';

export const CARES = ['clean', 'careless'] as const;

interface Reading extends Examination {
  embedding: Embedding;
  retakeReason: RetakeReason | null;
}

export interface Piece extends Reading {
  article: string;
  care: (typeof CARES)[number];
}

export interface Order {
  article: string;
  approved: Reading;
  /** Another part of the approved piece's photo, and parts of other articles in its dye. */
  pieces: Piece[];
}

export interface PhotoSet {
  references: ReferenceEmbedding[];
  orders: Order[];
}

/** Each article is taught from its first photo. Each order gets so many `others`, clean and careless in turn. */
export async function readSet(
  photos: Study['photos'],
  others: number,
  embedder: Embedder,
  cached: Cache,
): Promise<PhotoSet> {
  const taught = photos.filter(({ article }, place) => article !== photos[place - 1]?.article);
  const untaught = photos.filter((photo) => !taught.includes(photo));
  const references: ReferenceEmbedding[] = [];
  for (const { article, path } of taught) {
    const teach = async (): Promise<Embedding> => embedder.embed(await quarterOf(path, 'first'), 'reference');
    references.push({ id: path, patternId: article, embedding: await cached(`taught ${path}`, teach) });
  }
  const index = buildIndex(references, 'calibrated');

  async function read(scene: Raster, purpose: Purpose = 'query'): Promise<Reading> {
    const { mask, retakeReason } = await embedder.inspect(scene);
    const embedding = await embedder.embed(scene, purpose, { mask });
    return { embedding, retakeReason, ...(await examine({ embedder, index }, scene, mask)) };
  }

  const orders: Order[] = [];
  for (const [place, order] of untaught.entries()) {
    const random = seeded(Math.imul(place + 1, 2654435761));
    const strangers = untaught.filter(({ article }) => article !== order.article);
    const drawn = Array.from({ length: others }, () => strangers[Math.floor(random() * strangers.length)]!);
    const pieces: Piece[] = [];
    for (const [turn, { article, path }] of [order, order, ...drawn].entries()) {
      const [care, seed] = [CARES[turn % CARES.length]!, 100 * place + turn];
      const reading = await cached(`${order.path} ${path} ${care} ${seed}`, async () => {
        const part = await quarterOf(path, 'last');
        const dyed = path === order.path ? part : dyedLike(part, await quarterOf(order.path, 'first'));
        return read(care === 'clean' ? dyed : await careless(dyed, seed));
      });
      pieces.push({ ...reading, article, care });
    }
    const approved = await cached(`first piece ${order.path}`, async () =>
      read(await quarterOf(order.path, 'first'), 'reference'),
    );
    orders.push({ article: order.article, approved, pieces });
  }
  return { references, orders };
}
