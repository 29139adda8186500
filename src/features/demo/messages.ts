import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    offer: 'No leather at hand?',
    offerLead: 'Try twelve generated grains, with sample photos to scan. One tap removes them again.',
    add: 'Try the demo',
    adding: 'Teaching the demo',
    notes: 'Generated for the demo. Not real leather.',
    samples: 'Demo samples',
    samplesLead: 'Generated grains, each on a fresh hide in another dye. Tap one to scan it.',
    scan: (code: string) => `Scan a sample of ${code}`,
    stranger: 'Stranger',
    scanStranger: 'Scan a stranger that was never taught',
    remove: 'Remove the demo',
    removed: 'The demo is removed.',
  },
  tr: {
    offer: 'Elinizde deri yok mu?',
    offerLead: 'Bilgisayarda üretilmiş on iki deseni örnek fotoğraflarla deneyin. Tek dokunuşla kaldırılır.',
    add: 'Demoyu dene',
    adding: 'Demo öğretiliyor',
    notes: 'Demo için bilgisayarda üretildi. Gerçek deri değildir.',
    samples: 'Demo örnekleri',
    samplesLead: 'Üretilmiş desenler; her biri yeni bir deride, başka bir renkte. Taramak için dokunun.',
    scan: (code) => `${code} örneğini tara`,
    stranger: 'Yabancı',
    scanStranger: 'Hiç öğretilmemiş bir yabancıyı tara',
    remove: 'Demoyu kaldır',
    removed: 'Demo kaldırıldı.',
  },
});
