import { defineMessages, plural } from '../../../i18n/messages';

export const text = defineMessages({
  en: {
    title: 'Many photos',
    sharedTitle: 'Shared photos',
    choose: 'Choose photos',
    add: 'Add photos',
    empty: 'Scan many photos at once',
    emptyHelp: 'Choose, drop or paste them. You get a table that you can save for a spreadsheet.',
    nothingShared: 'No photos are waiting',
    nothingSharedHelp:
      'In your gallery or messenger, tap Share and pick Grainmatch. Earlier results are in the log.',
    scanning: 'Scanning',
    resume: (count: number) => `Scan the remaining ${plural(count, 'photo')}`,
    tooMany: (limit: string) => `A table holds up to ${limit} photos. Choose fewer at a time.`,
    unreadable: 'Unreadable',
    columns: {
      file: 'Photo',
      verdict: 'Verdict',
      pattern: 'Pattern',
      confidence: 'Confidence',
      candidate: (rank: number) => `Nearest ${rank}`,
      score: (rank: number) => `Score ${rank}`,
      note: 'Note',
    },
  },
  tr: {
    title: 'Toplu tarama',
    sharedTitle: 'Paylaşılan fotoğraflar',
    choose: 'Fotoğrafları seç',
    add: 'Fotoğraf ekle',
    empty: 'Birçok fotoğrafı birlikte tarayın',
    emptyHelp:
      'Fotoğrafları seçin, sürükleyin ya da yapıştırın. Sonuç tablosunu dosya olarak kaydedebilirsiniz.',
    nothingShared: 'Bekleyen fotoğraf yok',
    nothingSharedHelp:
      'Galeride ya da mesajlaşma uygulamasında Paylaş’a dokunup Grainmatch’i seçin. Önceki sonuçlar kayıtlardadır.',
    scanning: 'Taranıyor',
    resume: (count) => `Kalan ${count} fotoğrafı tara`,
    tooMany: (limit) => `Bir tabloya en çok ${limit} fotoğraf sığar. Daha az fotoğraf seçin.`,
    unreadable: 'Okunamadı',
    columns: {
      file: 'Fotoğraf',
      verdict: 'Sonuç',
      pattern: 'Desen',
      confidence: 'Güven',
      candidate: (rank) => `En yakın ${rank}`,
      score: (rank) => `Puan ${rank}`,
      note: 'Not',
    },
  },
});
