import { formatNumber } from '../../i18n/format';
import type { PackErrorCode } from '../../pack/errors';
import { defineProblems } from '../common/define-problems';

const TURKISH_FIELDS: Record<string, string> = { code: 'Kod', name: 'Ad', notes: 'Not' };

const count = (value: unknown): string => formatNumber(Number(value));

export default defineProblems<PackErrorCode>({
  en: {
    'code-empty': 'A pattern needs a code.',
    'text-too-long': ({ field, limit }) => `The ${field} can have at most ${count(limit)} characters.`,
    'pack-unreadable':
      'The file could not be read. It may have been moved, or be only in the cloud. Choose it again.',
    'pack-empty': 'The file is empty. Copy it again.',
    'pack-foreign': 'This is neither a Grainmatch pack nor a pattern_database.json.',
    'pack-cut-off': 'The file is cut off: it ends in the middle. Copy it again.',
    'pack-not-json': ({ position }) =>
      `The file is damaged near character ${count(position)}. Copy it again.`,
    'pack-encoding':
      'The file was saved in an encoding that garbles its letters. Use the original, or save it as UTF-8.',
    'pack-newer': ({ version }) =>
      `This pack comes from a newer Grainmatch (format ${version}). Update the app first.`,
    'pack-altered': 'The pack was altered after it was made: its checksum does not match. Export it again.',
    'pack-invalid': ({ where }) => `The pack is damaged: ${where} is missing or wrong. Export it again.`,
    'pack-vector-length': ({ where, found, expected }) =>
      `The vector at ${where} has the wrong length: ${count(found)} numbers instead of ${count(expected)}.`,
    'pack-vector-values': ({ where }) => `The vector at ${where} holds something other than finite numbers.`,
    'pack-vector-scale': ({ where }) => `The vector at ${where} is zero or not of unit length.`,
    'pack-too-large': ({ gigabytes }) => `The file is larger than the limit of ${gigabytes} GB.`,
    'pack-too-many': ({ list, limit }) => `The file has more ${list} than the limit of ${count(limit)}.`,
    'pack-too-deep': ({ limit }) => `The file is nested deeper than ${limit} levels, which no pack is.`,
    'pack-value-too-complex': ({ limit }) =>
      `A value in the file has more than ${count(limit)} parts, which no pack has.`,
    'pack-value-too-long': ({ limit }) =>
      `A value in the file is longer than the limit of ${count(limit)} characters.`,
  },
  tr: {
    'code-empty': 'Desenin bir kodu olmalı.',
    'text-too-long': ({ field, limit }) =>
      `${TURKISH_FIELDS[String(field)]} en çok ${count(limit)} karakter olabilir.`,
    'pack-unreadable': 'Dosya okunamadı. Taşınmış ya da yalnızca bulutta duruyor olabilir. Yeniden seçin.',
    'pack-empty': 'Dosya boş. Yeniden kopyalayın.',
    'pack-foreign': 'Bu dosya ne bir Grainmatch paketi ne de bir pattern_database.json.',
    'pack-cut-off': 'Dosya yarıda kesilmiş. Yeniden kopyalayın.',
    'pack-not-json': ({ position }) =>
      `Dosya ${count(position)}. karakter civarında bozuk. Yeniden kopyalayın.`,
    'pack-encoding':
      'Dosya, harflerini bozan bir kodlamayla kaydedilmiş. Aslını kullanın ya da UTF-8 olarak kaydedin.',
    'pack-newer': ({ version }) =>
      `Bu paket daha yeni bir Grainmatch ile yapılmış (biçim ${version}). Önce uygulamayı güncelleyin.`,
    'pack-altered':
      'Paket oluşturulduktan sonra değiştirilmiş: sağlama toplamı tutmuyor. Yeniden dışa aktarın.',
    'pack-invalid': ({ where }) => `Paket bozuk: ${where} eksik ya da hatalı. Yeniden dışa aktarın.`,
    'pack-vector-length': ({ where, found, expected }) =>
      `${where} vektörünün uzunluğu yanlış: ${count(expected)} yerine ${count(found)} sayı var.`,
    'pack-vector-values': ({ where }) => `${where} vektöründe sonlu sayı olmayan değerler var.`,
    'pack-vector-scale': ({ where }) => `${where} vektörü sıfır ya da birim uzunlukta değil.`,
    'pack-too-large': ({ gigabytes }) => `Dosya ${gigabytes} GB sınırını aşıyor.`,
    'pack-too-many': ({ list, limit }) => `Dosyadaki “${list}” sayısı ${count(limit)} sınırını aşıyor.`,
    'pack-too-deep': ({ limit }) => `Dosyada ${limit} düzeyden fazla iç içe yapı var; bu bir paket olamaz.`,
    'pack-value-too-complex': ({ limit }) =>
      `Dosyadaki bir değerin ${count(limit)} parçadan fazlası var; bu bir paket olamaz.`,
    'pack-value-too-long': ({ limit }) => `Dosyadaki bir değer ${count(limit)} karakter sınırını aşıyor.`,
  },
});
