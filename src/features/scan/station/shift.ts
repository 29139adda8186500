/** Local times of day, as `HH:MM`. An end before the start means the next morning. */
export interface Shift {
  start: string;
  end: string;
}

/** A shift that ends when it starts never stops. */
export function isOnShift({ start, end }: Shift, now: Date): boolean {
  if (start === end) return true;
  const time = now.toTimeString().slice(0, 5);
  return start < end ? time >= start && time < end : time >= start || time < end;
}
