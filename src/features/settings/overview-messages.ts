import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    title: 'Settings',
    display: 'Language and look',
    language: 'Language',
    theme: 'Look',
    themes: { system: 'Automatic', light: 'Light', dark: 'Dark' },
    hints: {
      matching: 'How strict a match is, and how long scans are kept',
      names: 'Who works on the floor, and their badges',
      accounts: 'Who may change the library',
      health: 'Whether this device is ready, and how fast',
      install: 'Home screen, and work without a network',
    },
  },
  tr: {
    title: 'Ayarlar',
    display: 'Dil ve görünüm',
    language: 'Dil',
    theme: 'Görünüm',
    themes: { system: 'Otomatik', light: 'Açık', dark: 'Koyu' },
    hints: {
      matching: 'Eşleşmenin sıkılığı ve taramaların saklanma süresi',
      names: 'Sahada çalışanlar ve kartları',
      accounts: 'Kütüphaneyi kimler değiştirebilir',
      health: 'Bu cihaz hazır mı, ne kadar hızlı',
      install: 'Ana ekran ve ağ olmadan çalışma',
    },
  },
});
