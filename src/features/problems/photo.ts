import type { PhotoErrorCode } from '../../vision/decoding/photo-error';
import { defineProblems } from '../common/define-problems';

export default defineProblems<PhotoErrorCode>({
  en: {
    'not-an-image': ({ file, bytes }) =>
      bytes === 0
        ? `${file} is empty. Copy it again, or take a new photo.`
        : `${file} is not a photo. Choose a picture file, such as a JPEG.`,
    'photo-cut-off': ({ file }) => `${file} is cut off: its end is missing. Copy it again.`,
    'photo-damaged': ({ file }) =>
      `${file} is damaged and cannot be opened. Copy it again, or take a new photo.`,
    'photo-format-unsupported': ({ file, format }) =>
      `${file} is a ${format} file. Save it as JPEG, PNG or WebP.`,
    'photo-heic': ({ file }) =>
      `${file} is a HEIC photo, but damaged or of an unusual kind. Copy it again, or export it as JPEG.`,
    'photo-decoder-missing': ({ file, format }) =>
      `${file} is a ${format} file, and the part of the app that opens those has not arrived yet. Connect to the network and open the app again.`,
    'photo-too-large-here': ({ file, megapixels, limit }) =>
      `${file} has ${megapixels} megapixels, and this browser cannot open more than ${limit}. Set the camera to its normal resolution, or use Chrome or Edge on a PC.`,
    'photo-failed': ({ file, reason }) =>
      `${file} could not be processed (${reason}). Save it again as a JPEG.`,
    'photo-too-long': ({ file, width, height, limit }) =>
      `${file} has ${width} × ${height} pixels, and a side may have at most ${limit}. Cut out the leather.`,
    'photo-too-many-bytes': ({ file, limit }) =>
      `${file} is larger than ${limit} MB. Save it as a smaller JPEG.`,
    'photo-too-many-pixels': ({ file, width, height, limit }) =>
      `${file} has ${width} × ${height} pixels, and the limit is ${limit} megapixels. Take or scan it at a lower resolution.`,
  },
  tr: {
    'not-an-image': ({ file, bytes }) =>
      bytes === 0
        ? `${file} boş. Yeniden kopyalayın ya da yeni bir fotoğraf çekin.`
        : `${file} bir fotoğraf değil. JPEG gibi bir resim dosyası seçin.`,
    'photo-cut-off': ({ file }) => `${file} yarım kalmış: sonu eksik. Yeniden kopyalayın.`,
    'photo-damaged': ({ file }) =>
      `${file} bozuk, açılamıyor. Yeniden kopyalayın ya da yeni bir fotoğraf çekin.`,
    'photo-format-unsupported': ({ file, format }) =>
      `${file} bir ${format} dosyası. JPEG, PNG ya da WebP olarak kaydedin.`,
    'photo-heic': ({ file }) =>
      `${file} bir HEIC fotoğrafı, ancak bozuk ya da alışılmadık türde. Yeniden kopyalayın ya da JPEG olarak dışa aktarın.`,
    'photo-decoder-missing': ({ file, format }) =>
      `${file} bir ${format} dosyası ve uygulamanın bunları açan bölümü henüz inmedi. Ağa bağlanıp uygulamayı yeniden açın.`,
    'photo-too-large-here': ({ file, megapixels, limit }) =>
      `${file} ${megapixels} megapiksel; bu tarayıcı en çok ${limit} megapiksel açabiliyor. Kamerayı normal çözünürlüğüne ayarlayın ya da bilgisayarda Chrome veya Edge kullanın.`,
    'photo-failed': ({ file, reason }) => `${file} işlenemedi (${reason}). JPEG olarak yeniden kaydedin.`,
    'photo-too-long': ({ file, width, height, limit }) =>
      `${file} ${width} × ${height} piksel; bir kenar en çok ${limit} piksel olabilir. Deriyi kırpın.`,
    'photo-too-many-bytes': ({ file, limit }) =>
      `${file} ${limit} MB sınırını aşıyor. Daha küçük bir JPEG olarak kaydedin.`,
    'photo-too-many-pixels': ({ file, width, height, limit }) =>
      `${file} ${width} × ${height} piksel; sınır ${limit} megapiksel. Daha düşük çözünürlükte çekin ya da tarayın.`,
  },
});
