/** Work on the folder runs one at a time, over all tabs. */
export async function inTurn(work: () => Promise<void>): Promise<void> {
  await navigator.locks.request('grainmatch-folder', work);
}
