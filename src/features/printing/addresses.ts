/** The printable report of a row of the log. */
export function reportAddress(scanId: string): string {
  return `/report/${encodeURIComponent(scanId)}`;
}
