import type { PatternLabel } from '../../../pack/activity';
import { findPatternByCode, getPattern, type PatternSummary } from '../../../store/library/patterns';

/** By id, which outlives a new code; else by code, since another device may have its own id. */
export async function patternOf(label: PatternLabel | null): Promise<PatternSummary | null> {
  return label && ((await getPattern(label.patternId)) ?? (await findPatternByCode(label.code)) ?? null);
}
