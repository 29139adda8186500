let waiting: { route: string; file: File } | undefined;

/** Keeps a file that was chosen on one screen for the screen at `route`. Go there next. */
export function handOverFile(route: string, file: File): void {
  waiting = { route, file };
}

/** The file that waits for this screen. It is given once, so that a later visit starts empty. */
export function takeHandedFile(route: string): File | undefined {
  const file = waiting?.route === route ? waiting.file : undefined;
  waiting = undefined;
  return file;
}
