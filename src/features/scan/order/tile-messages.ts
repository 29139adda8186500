import { formatNumber } from '../../../i18n/format';
import { defineMessages, plural } from '../../../i18n/messages';

export const text = defineMessages({
  en: {
    orders: 'Open orders',
    tapOne: 'Tap an order, or scan its ticket.',
    whichLine: (number: string) => `Order ${number}: which line?`,
    search: 'Search orders',
    searchHint: 'Order, pattern or colour',
    nothingFound: 'No open order fits this search.',
    typeOne: 'Type an order',
    pieces: (count: number) => plural(count, 'piece'),
    due: (day: string) => `Due ${day}`,
    unusable: { untaught: 'Its pattern has no photo yet', missing: 'Its pattern is not in the library' },
    replaced: (number: string, before: string) => `Order ${number} is open. The count of ${before} is kept.`,
    closedByOffice: (number: string) => `The office has closed order ${number}.`,
  },
  tr: {
    orders: 'Açık siparişler',
    tapOne: 'Bir siparişe dokunun ya da fişini okutun.',
    whichLine: (number) => `Sipariş ${number}: hangi kalem?`,
    search: 'Sipariş ara',
    searchHint: 'Sipariş, desen ya da renk',
    nothingFound: 'Bu aramaya uyan açık sipariş yok.',
    typeOne: 'Siparişi elle yaz',
    pieces: (count) => `${formatNumber(count)} adet`,
    due: (day) => `Termin ${day}`,
    unusable: { untaught: 'Deseninin fotoğrafı henüz yok', missing: 'Deseni kütüphanede yok' },
    replaced: (number, before) => `Sipariş ${number} açıldı. ${before} siparişinin sayımı saklandı.`,
    closedByOffice: (number) => `Ofis, ${number} siparişini kapattı.`,
  },
});
