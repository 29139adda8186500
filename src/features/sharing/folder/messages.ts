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
  },
});
