import { defineMessages } from '../i18n/messages';

export const text = defineMessages({
  en: {
    back: 'Back',
    cancel: 'Cancel',
    close: 'Close',
    loading: 'Loading',
    zoom: (name: string) => `Enlarge: ${name}`,
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    zoomHint: 'Pinch or double tap to zoom',
    asTable: 'Show as a table',
    showMore: 'Show more',
  },
  tr: {
    back: 'Geri',
    cancel: 'Vazgeç',
    close: 'Kapat',
    loading: 'Yükleniyor',
    zoom: (name) => `Büyüt: ${name}`,
    zoomIn: 'Yakınlaştır',
    zoomOut: 'Uzaklaştır',
    zoomHint: 'İki parmakla ya da çift dokunarak yakınlaştırın',
    asTable: 'Tablo olarak göster',
    showMore: 'Daha fazla göster',
  },
});
