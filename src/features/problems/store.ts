import type { StoreErrorCode } from '../../store/errors';
import { defineProblems } from '../common/define-problems';

export default defineProblems<StoreErrorCode>({
  en: {
    'code-taken': ({ code }) => `There is already a pattern ${code}.`,
    'pattern-missing': 'This pattern is no longer in the library.',
    'reference-missing': 'This photo is no longer in the library.',
    'colour-missing': 'The pattern no longer has this colour.',
    'colour-taken': ({ code }) => `This pattern already has a colour ${code}.`,
    'person-unnamed': 'Type a name.',
    'person-taken': ({ name }) => `${name} is already on the list.`,
    'badge-taken': ({ name }) => `${name} already has this badge.`,
    'undo-expired': 'This can no longer be undone.',
    'undo-code-taken': ({ code }) => `Not undone: another pattern now has the code ${code}.`,
    'undo-pattern-changed': ({ code }) => `Not undone: ${code} has since been deleted or separated.`,
    'undo-photo-changed': 'Not undone: a photo has since been moved or deleted.',
    'undo-photo-taught': ({ code }) => `Not undone: one of the photos has since been added to ${code}.`,
    'follow-address': ({ host }) => `The pack must be on the app’s own host, ${host}.`,
    'follow-unreachable': ({ address }) =>
      `${address} cannot be reached just now. The library stays as it is.`,
    'follow-missing': ({ address }) => `There is no pack at ${address}.`,
    'follow-other-model': ({ model }) =>
      `The new edition has no photos and was made with another model (${model}), so it was not taken. Publish a full pack.`,
    'follow-crashed':
      'The app stopped twice while taking in the new edition, so it waits a day or for the next one. The pack may be too large for this device: publish a light pack.',
    'follow-no-library': ({ address }) =>
      `${address} holds records, or only some patterns or none, so it was not taken. Publish the whole library.`,
    'follow-older': ({ address }) =>
      `${address} is older than this device’s edition, so it was not taken. Publish again at the office.`,
    'follow-set-aside': 'The edition was undone on this device. “Check now” takes it again.',
    'folder-busy': ({ folder }) =>
      `Another program, such as a file sync or a virus scanner, is using a file in “${folder}”. Nothing is lost, and this usually passes in a moment.`,
    'folder-permission': ({ folder }) =>
      `The browser needs your permission again to use the folder “${folder}”. Until then, records wait.`,
    'folder-unreachable': ({ folder }) => `The folder “${folder}” cannot be reached. Is its drive connected?`,
    'folder-full': ({ folder }) => `The folder “${folder}” is full. Its files are as they were.`,
    'storage-full':
      'This device is full, so the last change was not saved. The library is whole. Free some space and try again.',
    'storage-lost': 'The connection to this device’s database was lost. Nothing was deleted. Reload the app.',
    'storage-outdated': 'Grainmatch was updated in another tab. The library is safe. Reload to go on.',
  },
  tr: {
    'code-taken': ({ code }) => `${code} kodlu bir desen zaten var.`,
    'pattern-missing': 'Bu desen artık kütüphanede değil.',
    'reference-missing': 'Bu fotoğraf artık kütüphanede değil.',
    'colour-missing': 'Desenin artık böyle bir rengi yok.',
    'colour-taken': ({ code }) => `Bu desende ${code} kodlu bir renk zaten var.`,
    'person-unnamed': 'Bir ad yazın.',
    'person-taken': ({ name }) => `${name} zaten listede.`,
    'badge-taken': ({ name }) => `Bu kart zaten ${name} adına kayıtlı.`,
    'undo-expired': 'Bu işlem artık geri alınamaz.',
    'undo-code-taken': ({ code }) => `Geri alınmadı: ${code} kodu artık başka bir desenin.`,
    'undo-pattern-changed': ({ code }) => `Geri alınmadı: ${code} bu arada silindi ya da ayrıldı.`,
    'undo-photo-changed': 'Geri alınmadı: bir fotoğraf bu arada taşındı ya da silindi.',
    'undo-photo-taught': ({ code }) =>
      `Geri alınmadı: fotoğraflardan biri bu arada ${code} desenine eklendi.`,
    'follow-address': ({ host }) => `Paket, uygulamanın kendi sunucusunda (${host}) olmalı.`,
    'follow-unreachable': ({ address }) =>
      `${address} adresine şu anda ulaşılamıyor. Kütüphane olduğu gibi duruyor.`,
    'follow-missing': ({ address }) => `${address} adresinde paket yok.`,
    'follow-other-model': ({ model }) =>
      `Yeni sürüm fotoğraf içermiyor ve başka bir modelle (${model}) yapılmış; bu yüzden alınmadı. Tam paket yayımlayın.`,
    'follow-crashed':
      'Uygulama yeni sürümü alırken iki kez kapandı; bir gün ya da sonraki sürüme kadar bekleyecek. Paket bu cihaz için fazla büyük olabilir: hafif paket yayımlayın.',
    'follow-no-library': ({ address }) =>
      `${address} kütüphanenin tamamını içermiyor; bu yüzden alınmadı. Bütün kütüphaneyi yayımlayın.`,
    'follow-older': ({ address }) =>
      `${address} bu cihazdaki sürümden eski; bu yüzden alınmadı. Ofiste yeniden yayımlayın.`,
    'follow-set-aside': 'Sürüm bu cihazda geri alındı. “Şimdi kontrol et” onu yeniden alır.',
    'folder-busy': ({ folder }) =>
      `“${folder}” klasöründeki bir dosyayı eşitleme ya da virüs tarayıcısı gibi başka bir program kullanıyor. Hiçbir şey kaybolmadı; bu genellikle birazdan geçer.`,
    'folder-permission': ({ folder }) =>
      `Tarayıcı “${folder}” klasörünü kullanmak için yeniden izin istiyor. O zamana kadar kayıtlar bekler.`,
    'folder-unreachable': ({ folder }) => `“${folder}” klasörüne ulaşılamıyor. Sürücüsü bağlı mı?`,
    'folder-full': ({ folder }) => `“${folder}” klasöründe yer kalmadı. Dosyaları olduğu gibi duruyor.`,
    'storage-full':
      'Cihazda yer kalmadığı için son değişiklik kaydedilmedi. Kütüphane eksiksiz. Yer açıp yeniden deneyin.',
    'storage-lost':
      'Cihazın veritabanıyla bağlantı koptu. Hiçbir şey silinmedi. Uygulamayı yeniden yükleyin.',
    'storage-outdated':
      'Grainmatch başka bir sekmede güncellendi. Kütüphane güvende. Devam etmek için yeniden yükleyin.',
  },
});
