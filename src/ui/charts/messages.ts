import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: { asTable: 'Show as a table' },
  tr: { asTable: 'Tablo olarak göster' },
});
