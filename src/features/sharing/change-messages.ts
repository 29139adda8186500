import { formatNumber } from '../../i18n/format';
import { defineMessages, plural } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    added: 'New',
    changed: 'Changed',
    removed: 'Removed',
    conflict: 'In conflict',
    formerly: (codes: string) => `was ${codes}`,
    photosAdded: (count: number) => `${plural(count, 'reference')} added`,
    photosRemoved: (count: number) => `${plural(count, 'reference')} removed`,
    detailsChanged: 'name, notes or picture changed',
    fields: { code: 'code', name: 'name', notes: 'notes' },
    bothChanged: (field: string, kept: string, dropped: string) =>
      `Both devices changed the ${field}: “${kept}” stays, “${dropped}” goes.`,
    conflicts: {
      thumbnail: 'Both devices chose its picture; one choice stays.',
      mergedInto: 'The devices merged one pattern into different ones. Check its photos.',
      moved: 'The devices moved one photo to different patterns; it ends up here.',
      revived: 'Deleted on one device while the other added photos. It stays, with those photos.',
      'same-code': 'Both devices have a pattern with this code. They become one, with all the photos.',
    },
  },
  tr: {
    added: 'Yeni',
    changed: 'Değişen',
    removed: 'Silinen',
    conflict: 'Çakışan',
    formerly: (codes) => `önceki kodu ${codes}`,
    photosAdded: (count) => `${formatNumber(count)} referans eklenecek`,
    photosRemoved: (count) => `${formatNumber(count)} referans silinecek`,
    detailsChanged: 'adı, notu ya da resmi değişecek',
    fields: { code: 'kodu', name: 'adı', notes: 'notu' },
    bothChanged: (field, kept, dropped) =>
      `İki cihaz da ${field} değiştirmiş: “${dropped}” yerine “${kept}” kalacak.`,
    conflicts: {
      thumbnail: 'İki cihaz da resmini seçmiş; seçimlerden biri kalacak.',
      mergedInto: 'Cihazlar bir deseni farklı desenlerle birleştirmiş. Fotoğraflarını kontrol edin.',
      moved: 'Cihazlar bir fotoğrafı farklı desenlere taşımış; fotoğraf burada kalacak.',
      revived: 'Bir cihazda silinmiş, ötekinde fotoğraf eklenmiş. Desen o fotoğraflarla kalacak.',
      'same-code': 'İki cihazda da bu kodla bir desen var. Bütün fotoğraflarıyla tek desen olacaklar.',
    },
  },
});
