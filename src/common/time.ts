export const HOUR_MS = 60 * 60_000;
