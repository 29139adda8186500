/** One file of a build, as the build lists it for the service worker. */
export interface AppFile {
  /** Relative to the app's root. */
  url: string;
  sha256: string;
  bytes: number;
  /** Before the app counts as ready offline, quietly after that, or only once something asks for it. */
  fetched: 'first' | 'later' | 'on-use';
}
