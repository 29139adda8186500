import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: { read: 'Read QR with the camera', aim: 'Hold the QR code in the square' },
  tr: { read: 'Kamerayla QR okut', aim: 'QR kodu karenin içinde tutun' },
});
