import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: { read: 'Read a QR code', aim: 'Hold the QR code in the square' },
  tr: { read: 'QR kod okut', aim: 'QR kodu karenin içinde tutun' },
});
