import type { DeviceErrorCode } from '../../common/device-error';
import { defineProblems } from '../common/define-problems';

const nameOf = (file: unknown): string => String(file).split('/').at(-1)!;
const endingOf = (file: unknown): string => nameOf(file).replace(/^.*\./, '.');

export default defineProblems<DeviceErrorCode>({
  en: {
    'canvas-scrambled':
      'This browser scrambles pictures to prevent fingerprinting, so no photo can be read. Allow this site to read canvas data (in Firefox: the picture icon in the address bar), or use another browser.',
    'file-not-shared': ({ file }) =>
      `${file} was not saved: the device could not hand it over. It may be too large for its memory. Close other apps and try again, or save less at a time.`,
    'host-file-missing': ({ file }) =>
      `The app’s host does not hand out ${nameOf(file)}. Its admin must copy the whole app there and, in IIS, add ${endingOf(file)} under MIME Types as application/${endingOf(file) === '.wasm' ? 'wasm' : 'octet-stream'}.`,
  },
  tr: {
    'canvas-scrambled':
      'Bu tarayıcı parmak izi koruması için resimleri bozuyor; bu yüzden hiçbir fotoğraf okunamıyor. Bu sitenin tuval (canvas) verisini okumasına izin verin (Firefox’ta adres çubuğundaki resim simgesi) ya da başka bir tarayıcı kullanın.',
    'file-not-shared': ({ file }) =>
      `${file} kaydedilmedi: cihaz dosyayı aktaramadı. Dosya belleğe sığmıyor olabilir. Diğer uygulamaları kapatıp yeniden deneyin ya da daha küçük parçalar hâlinde kaydedin.`,
    'host-file-missing': ({ file }) =>
      `Uygulamanın sunucusu ${nameOf(file)} dosyasını vermiyor. Sunucu yöneticisi uygulamanın tamamını kopyalamalı; IIS’te ayrıca MIME Türleri’ne ${endingOf(file)} uzantısını application/${endingOf(file) === '.wasm' ? 'wasm' : 'octet-stream'} olarak eklemeli.`,
  },
});
