import type { Embedding } from '../common/embedding';
import { OTHER_DYE } from './colour';
import { dyeDifference } from './dye';
import { gather } from './evidence';
import { methodFor } from './methods';

/** Whether two sets of shots show one surface, known to the library or not. */
export function sameSurface(some: Embedding[], others: Embedding[]): boolean {
  if (some.length === 0 || others.length === 0 || some[0]!.modelId !== others[0]!.modelId) return false;
  const [a, b] = [gather(some), gather(others)];
  if (a.colour && b.colour && dyeDifference(a.colour, b.colour) > OTHER_DYE) return false;
  return methodFor(a).sameGrain(a, b);
}
