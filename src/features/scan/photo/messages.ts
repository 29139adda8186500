import { defineMessages } from '../../../i18n/messages';

export const text = defineMessages({
  en: {
    next: 'Scan again',
    secondShot: 'Add a second shot',
    secondHint: 'Second shot: another spot on the same hide',
    takeSecond: 'Second shot',
    cancel: 'Cancel',
    fused: (shots: number) => `Judged on ${shots} shots together.`,
    stillUnsure: 'Compare the photos by eye, or ask a colleague.',
    failed: 'That photo could not be scanned',
    waiting: 'The answer appears here',
    waitingHelp: 'Lay the hide flat, fill the square and press Scan. You can also drop or paste a photo.',
  },
  tr: {
    next: 'Yeniden tara',
    secondShot: 'İkinci çekim ekle',
    secondHint: 'İkinci çekim: aynı derinin başka bir yeri',
    takeSecond: 'İkinci çekim',
    cancel: 'Vazgeç',
    fused: (shots) => `${shots} çekim birlikte değerlendirildi.`,
    stillUnsure: 'Fotoğrafları gözle karşılaştırın ya da bir iş arkadaşınıza danışın.',
    failed: 'Bu fotoğraf taranamadı',
    waiting: 'Sonuç burada görünür',
    waitingHelp:
      'Deriyi düz serin, kareyi doldurun ve Tara’ya basın. Fotoğraf sürükleyebilir ya da yapıştırabilirsiniz.',
  },
});
