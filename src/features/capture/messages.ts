import type { CameraFailure } from '../../camera/stream';
import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    viewfinder: 'Camera',
    sureness: 'How sure',
    guide: 'The square that is scanned',
    opening: 'Opening the camera',
    shutter: 'Take photo',
    pickOne: 'Choose a photo',
    gallery: 'Gallery',
    systemCamera: 'Use the camera app',
    drop: 'Drop photos here',
    torch: 'Torch',
    zoom: (factor: string) => `Zoom ${factor}×`,
    switchCamera: 'Switch camera',
    cameraNumber: (position: number) => `Camera ${position}`,
    switchHelp: 'Choose the one that is sharp up close. This device remembers it.',
    failures: {
      denied: {
        title: 'The camera is blocked',
        help: 'Allow the camera in the browser’s settings for this site, then try again.',
      },
      busy: {
        title: 'The camera is in use',
        help: 'Close the other app or tab that has it, then try again.',
      },
      absent: { title: 'No camera found', help: 'Connect a camera, or use a photo.' },
      insecure: {
        title: 'This address cannot use the camera',
        help: 'Browsers allow it only on https addresses. Ask your admin for that address.',
      },
      stalled: { title: 'The camera has stopped', help: 'Try again. If it is on a cable, check the cable.' },
    } satisfies Record<CameraFailure, { title: string; help: string }>,
  },
  tr: {
    viewfinder: 'Kamera',
    sureness: 'Ne kadar emin',
    guide: 'Taranan kare',
    opening: 'Kamera açılıyor',
    shutter: 'Fotoğraf çek',
    pickOne: 'Fotoğraf seç',
    gallery: 'Galeri',
    systemCamera: 'Kamera uygulamasını kullan',
    drop: 'Fotoğrafları buraya bırakın',
    torch: 'Fener',
    zoom: (factor) => `Yakınlaştırma ${factor}×`,
    switchCamera: 'Kamerayı değiştir',
    cameraNumber: (position) => `Kamera ${position}`,
    switchHelp: 'Yakından net gösteren kamerayı seçin. Bu cihaz seçiminizi hatırlar.',
    failures: {
      denied: {
        title: 'Kamera engellenmiş',
        help: 'Tarayıcının site ayarlarından kameraya izin verip yeniden deneyin.',
      },
      busy: {
        title: 'Kamera kullanımda',
        help: 'Kamerayı kullanan uygulamayı ya da sekmeyi kapatıp yeniden deneyin.',
      },
      absent: { title: 'Kamera bulunamadı', help: 'Bir kamera bağlayın ya da fotoğraf kullanın.' },
      insecure: {
        title: 'Bu adreste kamera kullanılamaz',
        help: 'Tarayıcılar kameraya yalnızca https adreslerinde izin verir. Bu adresi yöneticinizden isteyin.',
      },
      stalled: { title: 'Kamera durdu', help: 'Yeniden deneyin. Kamera kabloluysa kabloyu kontrol edin.' },
    },
  },
});
