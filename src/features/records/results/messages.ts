import { defineMessages } from '../../../i18n/messages';

export const text = defineMessages({
  en: {
    save: 'Save results',
    lead: 'A row for each order line: the columns of your own sheet, and then what was counted, by whom and when.',
    withOlder: 'Include older orders',
    withOlderHint: (days: number) =>
      `Otherwise: the open ones, and those counted or due in the last ${days} days.`,
    asXlsx: 'Save as XLSX',
    asCsv: 'Save as CSV',
    worksheet: 'Results',
    terms: { number: 'Order number', pattern: 'Pattern', colour: 'Colour', quantity: 'Quantity' },
    counted: [
      'Passed',
      'Failed',
      'Unresolved',
      'Overridden',
      'Overridden by',
      'Approved by',
      'Checked by',
      'First piece',
      'Last piece',
    ],
  },
  tr: {
    save: 'Sonuçları kaydet',
    lead: 'Her sipariş kalemi için bir satır: kendi tablonuzun sütunları, ardından neyin, kim tarafından, ne zaman sayıldığı.',
    withOlder: 'Eski siparişleri de ekle',
    withOlderHint: (days) => `Yoksa açık olanlar ile son ${days} günde sayılan ya da termini gelenler.`,
    asXlsx: 'XLSX kaydet',
    asCsv: 'CSV kaydet',
    worksheet: 'Sonuçlar',
    terms: { number: 'Sipariş no', pattern: 'Desen', colour: 'Renk', quantity: 'Adet' },
    counted: [
      'Uygun',
      'Uygun değil',
      'Çözülmemiş',
      'Elle değiştirilen',
      'Değiştiren',
      'Onaylayan',
      'Kontrol eden',
      'İlk parça',
      'Son parça',
    ],
  },
});
