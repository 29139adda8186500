import { formatNumber } from '../../i18n/format';
import type { SheetErrorCode } from '../../sheets/errors';
import { defineProblems } from '../common/define-problems';

const count = (limit: unknown): string => formatNumber(Number(limit));

export default defineProblems<SheetErrorCode>({
  en: {
    'sheet-empty': ({ file }) => `${file} has no rows.`,
    'sheet-foreign': ({ file }) => `${file} is neither an XLSX nor a CSV file.`,
    'sheet-other-format': ({ file, format }) =>
      `${file} is in the ${format} format. Open it in a spreadsheet, and save it as XLSX or CSV.`,
    'sheet-old-or-locked': ({ file }) =>
      `${file} is an old XLS file, or has a password. Save it as XLSX or CSV, without a password.`,
    'sheet-damaged': ({ file }) => `${file} is cut off or damaged. Save or copy it again.`,
    'sheet-quotes': ({ file, row }) => `${file} has a quotation mark in row ${row} that is not closed.`,
    'sheet-too-large': ({ file, megabytes }) =>
      `${file} is larger than the limit of ${megabytes} MB, packed or unpacked. Take out its pictures, or split it.`,
    'sheet-too-many-rows': ({ file, limit }) =>
      `${file} has more than the limit of ${count(limit)} rows. Split it.`,
    'sheet-too-many-columns': ({ file, limit }) => `${file} has more than the limit of ${limit} columns.`,
    'sheet-library-full': ({ limit }) =>
      `The library would have more than the limit of ${count(limit)} patterns. Check which column holds the pattern’s code.`,
    'sheet-unanswered': 'A number or a date can be read in two ways. Say which is meant.',
  },
  tr: {
    'sheet-empty': ({ file }) => `${file} dosyasında satır yok.`,
    'sheet-foreign': ({ file }) => `${file} bir XLSX ya da CSV dosyası değil.`,
    'sheet-other-format': ({ file, format }) =>
      `${file} ${format} biçiminde. Bir tablo programında açıp XLSX ya da CSV olarak kaydedin.`,
    'sheet-old-or-locked': ({ file }) =>
      `${file} eski bir XLS dosyası ya da parolalı. Parolasız olarak XLSX ya da CSV biçiminde kaydedin.`,
    'sheet-damaged': ({ file }) => `${file} yarım kalmış ya da bozuk. Yeniden kaydedin ya da kopyalayın.`,
    'sheet-quotes': ({ file, row }) =>
      `${file} dosyasının ${row}. satırında kapanmayan bir tırnak işareti var.`,
    'sheet-too-large': ({ file, megabytes }) =>
      `${file}, sıkıştırılmış ya da açılmış haliyle ${megabytes} MB sınırını aşıyor. Resimlerini çıkarın ya da dosyayı bölün.`,
    'sheet-too-many-rows': ({ file, limit }) =>
      `${file} ${count(limit)} satır sınırını aşıyor. Dosyayı bölün.`,
    'sheet-too-many-columns': ({ file, limit }) => `${file} ${limit} sütun sınırını aşıyor.`,
    'sheet-library-full': ({ limit }) =>
      `Kütüphane ${count(limit)} desen sınırını aşardı. Desen kodunun hangi sütunda olduğunu kontrol edin.`,
    'sheet-unanswered': 'Bir sayı ya da tarih iki türlü okunabiliyor. Hangisi olduğunu seçin.',
  },
});
