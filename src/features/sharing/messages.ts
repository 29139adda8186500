import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    packs: 'Share and back up',
    packsLead:
      'A pack is the library as one file: carry it to other devices, and keep a copy somewhere safe.',
    send: 'Send records',
    dismiss: 'Dismiss',
    reload: 'Reload',
    newEdition: 'The shared library has been brought up to date.',
    interrupted: (source: string) =>
      `The import of ${source} was cut short. The library is as it was before; import the file again.`,
    leftEarly: 'Leaving the screen stopped the work on the pack.',
    reminder: 'Your latest changes to the library are on this device only.',
    backUp: 'Back up',
    tomorrow: 'Remind me tomorrow',
  },
  tr: {
    packs: 'Paylaş ve yedekle',
    packsLead:
      'Paket, kütüphanenin tek dosyalık hâlidir: başka cihazlara taşıyın, bir kopyasını da güvenli bir yerde saklayın.',
    send: 'Kayıtları gönder',
    dismiss: 'Kapat',
    reload: 'Yeniden yükle',
    newEdition: 'Ortak kütüphane güncellendi.',
    interrupted: (source) =>
      `${source} içe aktarılırken işlem yarıda kaldı. Kütüphane eskisi gibi duruyor; dosyayı yeniden içe aktarın.`,
    leftEarly: 'Ekrandan ayrıldığınız için paket işlemi durduruldu.',
    reminder: 'Kütüphanedeki son değişiklikleriniz yalnızca bu cihazda.',
    backUp: 'Yedekle',
    tomorrow: 'Yarın hatırlat',
  },
});
