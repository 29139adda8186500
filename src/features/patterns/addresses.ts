import { mayAdminister } from '../common/session';

function libraryAddress(): string {
  return mayAdminister() ? '/admin/patterns' : '/catalogue';
}

export function patternAddress(id: string, library: string = libraryAddress()): string {
  return `${library}/${encodeURIComponent(id)}`;
}

/** The pattern's page with the camera open. */
export function teachingAddress(id: string): string {
  return `${patternAddress(id)}?teach=1`;
}
