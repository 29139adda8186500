import { defineMessages } from '../../../i18n/messages';

export const text = defineMessages({
  en: {
    readAgain: 'Read again',
    count: 'Count',
    firstPiece: 'First piece',
    counted: 'Counted',
    next: 'Scan again',
    paused: 'The camera waits. Press Scan again',
    failed: 'That photo could not be scanned',
    waiting: 'Point and hold',
    waitingHelp: 'There is nothing to press: a beep brings the answer. You can also drop or paste a photo.',
    countHelp: 'Press Count once for each piece. Nothing else is counted.',
    firstHelp: 'Point at a good piece of this order, press First piece, and approve it.',
  },
  tr: {
    readAgain: 'Yeniden oku',
    count: 'Say',
    firstPiece: 'İlk parça',
    counted: 'Sayıldı',
    next: 'Yeniden tara',
    paused: 'Kamera bekliyor. Yeniden tara’ya basın',
    failed: 'Bu fotoğraf taranamadı',
    waiting: 'Doğrultun ve bekleyin',
    waitingHelp:
      'Bir yere basmanız gerekmez; sonuç bip sesiyle gelir. Fotoğraf sürükleyebilir ya da yapıştırabilirsiniz.',
    countHelp: 'Her parça için bir kez Say’a basın. Başka hiçbir şey sayılmaz.',
    firstHelp: 'Bu siparişin düzgün bir parçasına doğrultun, İlk parça’ya basın ve onaylayın.',
  },
});
