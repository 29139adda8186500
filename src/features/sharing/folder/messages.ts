import { defineMessages } from '../../../i18n/messages';

export const text = defineMessages({
  en: {
    title: 'Office folder',
    lead: 'A shared or synced folder carries records to the office, and the library to the tablets.',
    choose: { office: 'Choose it as the office', tablet: 'Choose it as a tablet' },
    kept: {
      office: (folder: string) => `Records that appear in “${folder}” come in by themselves.`,
      tablet: (folder: string) => `This tablet saves its records in “${folder}” by itself.`,
    },
    light: 'Publish a light pack, without photos',
    forget: 'Stop using it',
    reconnect: 'Reconnect',
    publish: 'Publish',
    publishAgain: 'Publish again',
    published: (folder: string) => `The library is published in “${folder}”.`,
    publishHelp: 'Tablets get changes to the library when you publish.',
    edition: (name: string) => `Edition ${name}`,
    publishedAt: (time: string) => `Published ${time}`,
    changedSince: 'The library has changed since.',
    notPublished: 'The folder does not hold this office’s library',
    mismatches: {
      missing: 'Its library.json is gone. Publish to write it again.',
      damaged: 'Its library.json is empty or damaged, so no tablet can take it. Publish to write it again.',
      older: 'An older library.json has been put back, perhaps by a file sync. Publish to replace it.',
      other:
        'Its library.json was written elsewhere, and tablets follow it. Publish replaces it, and takes its patterns off the tablets. To keep them, first bring it in with “Open a file”.',
    },
    mended: 'An older library.json had been put back in the folder. The library has been published again.',
  },
  tr: {
    title: 'Ofis klasörü',
    lead: 'Paylaşılan ya da eşitlenen bir klasör, kayıtları ofise, kütüphaneyi tabletlere taşır.',
    choose: { office: 'Ofis olarak seç', tablet: 'Tablet olarak seç' },
    kept: {
      office: (folder) => `“${folder}” klasörüne gelen kayıtlar kendiliğinden alınır.`,
      tablet: (folder) => `Bu tablet kayıtlarını “${folder}” klasörüne kendiliğinden kaydeder.`,
    },
    light: 'Fotoğrafsız, hafif paket yayımla',
    forget: 'Kullanmayı bırak',
    reconnect: 'Yeniden bağlan',
    publish: 'Yayımla',
    publishAgain: 'Yeniden yayımla',
    published: (folder) => `Kütüphane “${folder}” klasöründe yayımlandı.`,
    publishHelp: 'Kütüphanedeki değişiklikler, siz yayımlayınca tabletlere gider.',
    edition: (name) => `Sürüm ${name}`,
    publishedAt: (time) => `Yayımlanma: ${time}`,
    changedSince: 'Kütüphane o zamandan beri değişti.',
    notPublished: 'Klasörde bu ofisin kütüphanesi yok',
    mismatches: {
      missing: 'library.json silinmiş. Yeniden yazmak için yayımlayın.',
      damaged: 'library.json boş ya da bozuk; hiçbir tablet onu alamaz. Yeniden yazmak için yayımlayın.',
      older:
        'Eski bir library.json geri konmuş; dosya eşitlemesi yapmış olabilir. Değiştirmek için yayımlayın.',
      other:
        'library.json başka bir yerde yazılmış ve tabletler onu takip ediyor. Yayımlarsanız değiştirilir ve desenleri tabletlerden silinir. Kalmaları için önce “Dosya aç” ile içe aktarın.',
    },
    mended: 'Klasöre eski bir library.json geri konmuştu. Kütüphane yeniden yayımlandı.',
  },
});
