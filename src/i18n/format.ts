import { locale } from './language';

export function formatNumber(value: number, fractionDigits = 0): string {
  return value.toLocaleString(locale(), {
    minimumFractionDigits: fractionDigits,
    maximumFractionDigits: fractionDigits,
  });
}

/** Scores are plain numbers, never percentages: they are not probabilities. */
export function formatScore(score: number): string {
  return formatNumber(score, 2);
}

/** `share` runs from 0 to 1. */
export function formatPercent(share: number, fractionDigits = 0): string {
  return share.toLocaleString(locale(), { style: 'percent', maximumFractionDigits: fractionDigits });
}

export function formatMilliseconds(milliseconds: number): string {
  return `${formatNumber(milliseconds)} ms`;
}

const BYTE_UNITS = ['kB', 'MB', 'GB', 'TB'];

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.max(Math.floor(Math.log10(bytes) / 3), 1), BYTE_UNITS.length);
  const value = bytes / 1000 ** power;
  return `${formatNumber(value, value > 0 && value < 10 ? 1 : 0)} ${BYTE_UNITS[power - 1]}`;
}

export function formatDate(
  time: number,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  return new Date(time).toLocaleString(locale(), options);
}

export function formatDateTime(time: number): string {
  return formatDate(time, { dateStyle: 'medium', timeStyle: 'short' });
}

export function formatList(items: string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat(locale(), { type }).format(items);
}
