import { formatNumber } from '../../../i18n/format';
import { defineMessages, plural } from '../../../i18n/messages';
import { CORRECTION_DAYS } from '../../../store/readiness';

export const text = defineMessages({
  en: {
    ready: 'Ready',
    untaught: 'Needs a photo',
    needsDye: 'Needs another dye',
    confusedWith: (codes: string) => `Confused with ${codes}`,
    untaughtAdvice: 'Scans cannot find this pattern until it has a photo.',
    needsDyeAdvice: 'All its photos show one colour. Add a photo of this pattern in another colour.',
    lookAlike: (code: string) => `Its photos look like those of ${code}.`,
    corrected: (code: string) =>
      `In the last ${CORRECTION_DAYS} days, workers corrected answers between it and ${code}.`,
    confusedAdvice: 'Add photos of each in more colours. If they are one grain, merge them.',
    open: (code: string) => `Open ${code}`,
    show: 'Show',
    all: 'All',
    notReady: 'Not ready',
    allReady: 'Every pattern is ready.',
    print: 'Print the list',
    listTitle: 'Readiness of the patterns',
    readyCount: (ready: number, all: number) => `${formatNumber(ready)} of ${plural(all, 'pattern')} ready`,
    columns: { code: 'Code', name: 'Name', state: 'Readiness', done: 'Done' },
    showUnready: 'Show those that are not ready',
  },
  tr: {
    ready: 'Hazır',
    untaught: 'Fotoğraf gerekli',
    needsDye: 'Başka renk gerekli',
    confusedWith: (codes) => `${codes} ile karışıyor`,
    untaughtAdvice: 'Fotoğrafı olmadan taramalar bu deseni bulamaz.',
    needsDyeAdvice: 'Bütün fotoğrafları aynı renkte. Bu desenin başka renkte bir fotoğrafını ekleyin.',
    lookAlike: (code) => `Fotoğrafları ${code} desenininkilere benziyor.`,
    corrected: (code) =>
      `Son ${CORRECTION_DAYS} günde çalışanlar bu desenle ${code} arasındaki sonuçları düzeltti.`,
    confusedAdvice: 'Her birine başka renklerde fotoğraf ekleyin. Aynı dokuysa birleştirin.',
    open: (code) => `${code} desenini aç`,
    show: 'Göster',
    all: 'Tümü',
    notReady: 'Hazır değil',
    allReady: 'Bütün desenler hazır.',
    print: 'Yazdır',
    listTitle: 'Desenlerin hazırlık durumu',
    readyCount: (ready, all) => `${formatNumber(all)} desenden ${formatNumber(ready)} tanesi hazır`,
    columns: { code: 'Kod', name: 'Ad', state: 'Durum', done: 'Yapıldı' },
    showUnready: 'Hazır olmayanları göster',
  },
});
