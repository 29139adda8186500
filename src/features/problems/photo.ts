import type { PhotoErrorCode } from '../../vision/photo-error';
import { defineProblems } from '../common/define-problems';

export default defineProblems<PhotoErrorCode>({
  en: {
    'not-an-image': ({ file, bytes }) =>
      bytes === 0
        ? `${file} is empty. Copy it again, or take a new photo.`
        : `${file} is not a photo. Choose a JPEG, PNG or WebP file.`,
    'photo-cut-off': ({ file }) => `${file} is cut off: its end is missing. Copy it again.`,
    'photo-damaged': ({ file }) =>
      `${file} is damaged and cannot be opened. Copy it again, or take a new photo.`,
    'photo-format-unsupported': ({ file, format }) =>
      `${file} is a ${format} file. Save it as JPEG, PNG or WebP.`,
    'photo-heic': ({ file }) =>
      `${file} is a HEIC photo, which this browser cannot open. Export it as JPEG, or set the camera to JPEG (on an iPhone: Settings, Camera, Formats, Most Compatible).`,
    'photo-too-many-bytes': ({ file, limit }) =>
      `${file} is larger than ${limit} MB. Save it as a smaller JPEG.`,
    'photo-too-many-pixels': ({ file, width, height, limit }) =>
      `${file} has ${width} × ${height} pixels, and the limit is ${limit} megapixels. Set the camera to its normal resolution.`,
  },
  tr: {
    'not-an-image': ({ file, bytes }) =>
      bytes === 0
        ? `${file} boş. Yeniden kopyalayın ya da yeni bir fotoğraf çekin.`
        : `${file} bir fotoğraf değil. JPEG, PNG ya da WebP dosyası seçin.`,
    'photo-cut-off': ({ file }) => `${file} yarım kalmış: sonu eksik. Yeniden kopyalayın.`,
    'photo-damaged': ({ file }) =>
      `${file} bozuk, açılamıyor. Yeniden kopyalayın ya da yeni bir fotoğraf çekin.`,
    'photo-format-unsupported': ({ file, format }) =>
      `${file} bir ${format} dosyası. JPEG, PNG ya da WebP olarak kaydedin.`,
    'photo-heic': ({ file }) =>
      `${file} bir HEIC fotoğrafı ve bu tarayıcıda açılamıyor. JPEG olarak dışa aktarın ya da kamerayı JPEG’e ayarlayın (iPhone’da: Ayarlar, Kamera, Biçimler, En Uyumlu).`,
    'photo-too-many-bytes': ({ file, limit }) =>
      `${file} ${limit} MB sınırını aşıyor. Daha küçük bir JPEG olarak kaydedin.`,
    'photo-too-many-pixels': ({ file, width, height, limit }) =>
      `${file} ${width} × ${height} piksel; sınır ${limit} megapiksel. Kamerayı normal çözünürlüğüne ayarlayın.`,
  },
});
