import type { MenuGroup } from '../features/common/feature';
import { defineMessages } from '../i18n/messages';
import type { Theme } from '../ui/theme';

export const text = defineMessages({
  en: {
    skip: 'Skip to the content',
    menu: 'Main menu',
    more: 'More',
    groups: { work: 'Work', library: 'Library', records: 'Records', device: 'This device' } satisfies Record<
      MenuGroup,
      string
    >,
    display: 'Language and look',
    language: 'Language',
    theme: 'Look',
    themes: { system: 'Automatic', light: 'Light', dark: 'Dark' } satisfies Record<Theme, string>,
    notFound: 'No such page',
    notFoundTitle: 'This address leads nowhere',
    notFoundHelp: 'The link may be old or mistyped.',
    toScan: 'Go to scanning',
    failed: 'This screen could not be shown',
    failedTitle: 'Nothing has been deleted',
    reload: 'Reload',
  },
  tr: {
    skip: 'İçeriğe geç',
    menu: 'Ana menü',
    more: 'Diğer',
    groups: { work: 'Çalışma', library: 'Kütüphane', records: 'Kayıtlar', device: 'Bu cihaz' },
    display: 'Dil ve görünüm',
    language: 'Dil',
    theme: 'Görünüm',
    themes: { system: 'Otomatik', light: 'Açık', dark: 'Koyu' },
    notFound: 'Sayfa bulunamadı',
    notFoundTitle: 'Bu adreste bir şey yok',
    notFoundHelp: 'Bağlantı eski ya da yanlış yazılmış olabilir.',
    toScan: 'Taramaya git',
    failed: 'Bu ekran gösterilemedi',
    failedTitle: 'Hiçbir şey silinmedi',
    reload: 'Yeniden yükle',
  },
});
