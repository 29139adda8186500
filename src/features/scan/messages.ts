import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    scan: 'Scan',
    station: 'Station',
    modesLabel: 'Way of scanning',
    emptyAdmin: 'Teach a pattern from a few photos of its grain, and Grainmatch knows it from then on.',
    emptyOperator: 'Ask an admin to teach the patterns, or to import the factory’s pack on this device.',
  },
  tr: {
    scan: 'Tara',
    station: 'İstasyon',
    modesLabel: 'Tarama biçimi',
    emptyAdmin: 'Bir deseni birkaç fotoğrafla öğretin; Grainmatch onu artık tanır.',
    emptyOperator:
      'Yöneticinizden desenleri öğretmesini ya da fabrikanın paketini bu cihaza aktarmasını isteyin.',
  },
});
