import type { Embedding } from '../../../common/embedding';
import { engine } from '../../../engine/bridge';
import type { Ordered } from '../../../piece/types';
import { scanImage } from '../../../store/records/scans';

let last: { key: string; embedding: Promise<Embedding | null> } | undefined;

async function embed(scanId: string): Promise<Embedding | null> {
  const photo = await scanImage(scanId, 'photo');
  return photo ? (await engine.prepareReference(new Blob([photo], { type: 'image/jpeg' }))).embedding : null;
}

/** The approved piece is read from its photo, as thoroughly as a reference, and again when the model changes. */
export function approvedEmbedding({ approval }: Ordered): Promise<Embedding | null> {
  if (!approval) return Promise.resolve(null);
  const key = `${approval.scanId} ${engine.status().model?.id}`;
  if (last?.key !== key) {
    last = { key, embedding: embed(approval.scanId) };
    last.embedding.catch(() => (last = undefined));
  }
  return last.embedding;
}

/** How alike a piece's grain is to that of the order's approved piece. Null where there is nothing to compare. */
export async function likenessTo(order: Ordered | null, evidence: Embedding[]): Promise<number | null> {
  const approved = order && evidence.length > 0 && (await approvedEmbedding(order));
  return approved ? engine.likenessToApproved(approved, evidence) : null;
}
