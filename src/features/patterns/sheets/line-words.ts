import { formatDate } from '../../../i18n/format';
import { text } from './messages';

/** With the month as a word, which nobody can misread. */
export function formatDay(day: string): string {
  return formatDate(Date.parse(day), { dateStyle: 'medium', timeZone: 'UTC' });
}

/** `1,200 pieces · due 5 Jan 2027`. */
export function termsInWords({ quantity, due }: { quantity: number | null; due: string | null }): string {
  return [quantity && text().pieces(quantity), due && text().due(formatDay(due))].filter(Boolean).join(' · ');
}
