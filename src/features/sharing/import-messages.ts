import { formatNumber } from '../../i18n/format';
import { defineMessages, plural } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    title: 'Import a file',
    lead: 'A pack, a backup, another device’s records or a pattern_database.json. You see what changes first.',
    choose: 'Choose a file',
    checking: 'Checking the file',
    importing: 'Importing',
    failed: (name: string) => `${name} was not imported`,
    stopped: 'The import was stopped. The library is as it was.',
    done: 'The import is complete.',
    imported: (source: string) => `Imported ${source}`,
    undoHint: (time: string) => `${time}. You can undo it until the library is next changed.`,
    undo: 'Undo the import',
    undone: 'The import was undone.',
    previewTitle: 'What will change',
    content: (patterns: number, references: number, hasPhotos: boolean) =>
      `${plural(patterns, 'pattern')}, ${hasPhotos ? plural(references, 'photo') : `${plural(references, 'reference')} without photos`}`,
    way: 'How to import',
    ways: { merge: 'Merge', replace: 'Replace' },
    wayHints: {
      merge: 'Combines the work of both devices, renames and deletions included.',
      replace: 'The library becomes exactly what is in the file.',
    },
    importAction: 'Import',
    replaceAction: 'Replace the library',
    revive: 'Bring back deleted patterns',
    reviveHint: (count: number) =>
      `The file holds ${plural(count, 'pattern')} that this library has since deleted.`,
    nothingNew: 'Nothing will change: this device already has all of it.',
    settingsChange: 'The matching settings change.',
    photosCompleted: (count: number) => `The missing photo arrives for ${plural(count, 'reference')}.`,
    newCorrections: (count: number) => `For the queue: ${plural(count, 'correction')}.`,
    newScans: (count: number) => `For the log: ${plural(count, 'scan')}.`,
    ownModel: (name: string) => `The file brings the model ${name}.`,
    toEmbed: (count: number) =>
      `The pack was made with another model. This device will learn ${plural(count, 'photo')} again in the background.`,
    otherModel: (count: number, model: string) =>
      `This pack was made with another model (${model}) and lacks the photos, so ${plural(count, 'reference')} cannot be matched here. Ask for a full pack.`,
    bareVectors:
      'A pattern_database.json brings the codes, but matching also needs either the photos (the Leather_Images folder) or the model that made it (leather_model.onnx).',
    bareCount: (count: number) => `${plural(count, 'vector')} from LeatherMatch-AI cannot be used`,
    importPhotos: 'Import the photos',
    loadModel: 'Load the model',
    deleteVectors: 'Delete the vectors',
    vectorsDeleted: 'The vectors were deleted. The patterns stay.',
  },
  tr: {
    title: 'Dosyayı içe aktar',
    lead: 'Paket, yedek, başka bir cihazın kayıtları ya da pattern_database.json. Önce neyin değişeceğini görürsünüz.',
    choose: 'Dosya seç',
    checking: 'Dosya denetleniyor',
    importing: 'İçe aktarılıyor',
    failed: (name) => `${name} içe aktarılmadı`,
    stopped: 'İçe aktarma durduruldu. Kütüphane eskisi gibi duruyor.',
    done: 'İçe aktarma tamamlandı.',
    imported: (source) => `${source} içe aktarıldı`,
    undoHint: (time) => `${time}. Kütüphane yeniden değişene kadar geri alabilirsiniz.`,
    undo: 'Aktarmayı geri al',
    undone: 'İçe aktarma geri alındı.',
    previewTitle: 'Neler değişecek',
    content: (patterns, references, hasPhotos) =>
      `${formatNumber(patterns)} desen, ${formatNumber(references)} ${hasPhotos ? 'fotoğraf' : 'fotoğrafsız referans'}`,
    way: 'İçe aktarma biçimi',
    ways: { merge: 'Birleştir', replace: 'Değiştir' },
    wayHints: {
      merge: 'İki cihazdaki çalışmayı, kod değişiklikleri ve silmelerle birlikte birleştirir.',
      replace: 'Kütüphane, dosyadakinin tıpatıp aynısı olur.',
    },
    importAction: 'İçe aktar',
    replaceAction: 'Kütüphaneyi değiştir',
    revive: 'Silinen desenleri geri getir',
    reviveHint: (count) => `Dosyada, bu kütüphaneden sonradan silinmiş ${formatNumber(count)} desen var.`,
    nothingNew: 'Hiçbir şey değişmeyecek: hepsi bu cihazda zaten var.',
    settingsChange: 'Eşleştirme ayarları değişecek.',
    photosCompleted: (count) => `${formatNumber(count)} referansın eksik fotoğrafı gelecek.`,
    newCorrections: (count) => `Kuyruğa ${formatNumber(count)} düzeltme eklenecek.`,
    newScans: (count) => `Kayıtlara ${formatNumber(count)} tarama eklenecek.`,
    ownModel: (name) => `Dosya ${name} modelini de getiriyor.`,
    toEmbed: (count) =>
      `Paket başka bir modelle yapılmış. Bu cihaz ${formatNumber(count)} fotoğrafı arka planda yeniden öğrenecek.`,
    otherModel: (count, model) =>
      `Bu paket başka bir modelle (${model}) yapılmış ve fotoğrafları içermiyor; ${formatNumber(count)} referans burada eşleştirilemez. Tam paket isteyin.`,
    bareVectors:
      'pattern_database.json kodları getirir; ancak eşleştirme için ya fotoğraflar (Leather_Images klasörü) ya da onu üreten model (leather_model.onnx) de gerekir.',
    bareCount: (count) => `LeatherMatch-AI’dan gelen ${formatNumber(count)} vektör kullanılamıyor`,
    importPhotos: 'Fotoğrafları içe aktar',
    loadModel: 'Modeli yükle',
    deleteVectors: 'Vektörleri sil',
    vectorsDeleted: 'Vektörler silindi. Desenler duruyor.',
  },
});
