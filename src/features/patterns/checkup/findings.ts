import type { LibraryHealth } from '../../../matching/health';

export type Kind = keyof LibraryHealth;
export type Finding<Of extends Kind> = LibraryHealth[Of][number];

/** Each names a finding from one check to the next, whatever the order of its parts. */
export const KEYS: { [Of in Kind]: (finding: Finding<Of>) => string } = {
  misfiled: ({ referenceId, patternId }) => `misfiled ${referenceId} ${patternId}`,
  duplicates: (places) => ['duplicates', ...places.map(({ referenceId }) => referenceId).sort()].join(' '),
  lookAlikes: ({ patternIds }) => ['look-alikes', ...[...patternIds].sort()].join(' '),
  mixed: ({ patternId, referenceIds }) => `mixed ${patternId} ${referenceIds.length}`,
};

export function countFindings(health: LibraryHealth): number {
  return Object.values(health).reduce((sum: number, findings: unknown[]) => sum + findings.length, 0);
}

/** A pattern that holds two grains is one finding, not one for each photo. */
export function withoutExplained(health: LibraryHealth): LibraryHealth {
  const mixed = new Set(health.mixed.map(({ patternId }) => patternId));
  return { ...health, misfiled: health.misfiled.filter((one) => one.takenFor || !mixed.has(one.patternId)) };
}

export function withoutHidden(health: LibraryHealth, hiddenKeys: string[]): LibraryHealth {
  const hidden = new Set(hiddenKeys);
  return {
    misfiled: health.misfiled.filter((finding) => !hidden.has(KEYS.misfiled(finding))),
    duplicates: health.duplicates.filter((finding) => !hidden.has(KEYS.duplicates(finding))),
    lookAlikes: health.lookAlikes.filter((finding) => !hidden.has(KEYS.lookAlikes(finding))),
    mixed: health.mixed.filter((finding) => !hidden.has(KEYS.mixed(finding))),
  };
}
