import { FEWEST_PHOTOS } from '../../matching/coach';
import type { LibraryHealth } from '../../matching/health';
import type { PatternSummary } from '../../store/patterns';

export type Kind = keyof LibraryHealth;
export type Finding<Of extends Kind> = LibraryHealth[Of][number];

/** Each names a finding from one check to the next, whatever the order of its parts. */
export const KEYS: { [Of in Kind]: (finding: Finding<Of>) => string } = {
  misfiled: ({ referenceId, patternId }) => `misfiled ${referenceId} ${patternId}`,
  duplicates: (places) => ['duplicates', ...places.map(({ referenceId }) => referenceId).sort()].join(' '),
  lookAlikes: ({ patternIds }) => ['look-alikes', ...[...patternIds].sort()].join(' '),
  thin: ({ patternId }) => `thin ${patternId}`,
};

export function countFindings(health: LibraryHealth): number {
  return Object.values(health).reduce((sum: number, findings: unknown[]) => sum + findings.length, 0);
}

/** The engine sees only vectors, so it knows nothing of a pattern without photos. */
export function withEmptyPatterns(health: LibraryHealth, patterns: PatternSummary[]): LibraryHealth {
  const empty = patterns
    .filter(({ referenceCount }) => referenceCount === 0)
    .map(({ id }) => ({ patternId: id, photos: 0, morePhotos: FEWEST_PHOTOS }));
  return { ...health, thin: [...health.thin, ...empty].sort((a, b) => a.photos - b.photos) };
}

export function withoutHidden(health: LibraryHealth, hiddenKeys: string[]): LibraryHealth {
  const hidden = new Set(hiddenKeys);
  return {
    misfiled: health.misfiled.filter((finding) => !hidden.has(KEYS.misfiled(finding))),
    duplicates: health.duplicates.filter((finding) => !hidden.has(KEYS.duplicates(finding))),
    lookAlikes: health.lookAlikes.filter((finding) => !hidden.has(KEYS.lookAlikes(finding))),
    thin: health.thin,
  };
}
