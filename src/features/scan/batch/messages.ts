import { formatNumber } from '../../../i18n/format';
import { defineMessages, plural } from '../../../i18n/messages';

export const text = defineMessages({
  en: {
    title: 'Many photos',
    sharedTitle: 'Shared photos',
    choose: 'Choose photos',
    add: 'Add photos',
    empty: 'Scan many photos at once',
    emptyHelp:
      'Choose, drop or paste them. You get a table that you can save for a spreadsheet. Photos named by their code, such as AB-1_2.jpg, are totalled as right, wrong and unsure.',
    nothingShared: 'No photos are waiting',
    nothingSharedHelp:
      'In your gallery or messenger, tap Share and pick Grainmatch. Earlier results are in the log.',
    countsFor: (number: string, code: string) =>
      `Each photo counts as one piece of order ${number} (${code}).`,
    scanning: 'Scanning',
    resume: (count: number) => `Scan the remaining ${plural(count, 'photo')}`,
    tooMany: (limit: string) => `A table holds up to ${limit} photos. Choose fewer at a time.`,
    unreadable: 'Unreadable',
    totals: 'Checked against the file names',
    totalsLead: (named: number, photos: number) =>
      `Named by a pattern’s code: ${formatNumber(named)} of ${plural(photos, 'photo')}. “None of ours” counts as wrong.`,
    marks: { right: 'Right', wrong: 'Wrong', unsure: 'Unsure' },
    wrongName: (code: string) => `Wrong: named ${code}`,
    columns: {
      file: 'Photo',
      verdict: 'Verdict',
      pattern: 'Pattern',
      confidence: 'Confidence',
      candidate: (rank: number) => `Nearest ${rank}`,
      score: (rank: number) => `Score ${rank}`,
      note: 'Note',
      named: 'Code in the name',
      mark: 'Result',
    },
  },
  tr: {
    title: 'Toplu tarama',
    sharedTitle: 'Paylaşılan fotoğraflar',
    choose: 'Fotoğrafları seç',
    add: 'Fotoğraf ekle',
    empty: 'Birçok fotoğrafı birlikte tarayın',
    emptyHelp:
      'Fotoğrafları seçin, sürükleyin ya da yapıştırın. Sonuç tablosunu dosya olarak kaydedebilirsiniz. AB-1_2.jpg gibi koduyla adlandırılmış fotoğraflar doğru, yanlış ve belirsiz olarak sayılır.',
    nothingShared: 'Bekleyen fotoğraf yok',
    nothingSharedHelp:
      'Galeride ya da mesajlaşma uygulamasında Paylaş’a dokunup Grainmatch’i seçin. Önceki sonuçlar kayıtlardadır.',
    countsFor: (number, code) => `Her fotoğraf, ${number} numaralı siparişin (${code}) bir parçası sayılır.`,
    scanning: 'Taranıyor',
    resume: (count) => `Kalan ${count} fotoğrafı tara`,
    tooMany: (limit) => `Bir tabloya en çok ${limit} fotoğraf sığar. Daha az fotoğraf seçin.`,
    unreadable: 'Okunamadı',
    totals: 'Dosya adlarıyla karşılaştırma',
    totalsLead: (named, photos) =>
      `${formatNumber(photos)} fotoğraftan ${formatNumber(named)} tanesinin adında desen kodu var. “Bizde yok” yanlış sayılır.`,
    marks: { right: 'Doğru', wrong: 'Yanlış', unsure: 'Belirsiz' },
    wrongName: (code) => `Yanlış: adı ${code}`,
    columns: {
      file: 'Fotoğraf',
      verdict: 'Sonuç',
      pattern: 'Desen',
      confidence: 'Güven',
      candidate: (rank) => `En yakın ${rank}`,
      score: (rank) => `Puan ${rank}`,
      note: 'Not',
      named: 'Addaki kod',
      mark: 'Değerlendirme',
    },
  },
});
