// What the names of files and folders tell about them.
import { cleanCode, codeKey } from '../code';

/** Named one by one, because a code too may begin with a sign: #12, @B, $5. */
const SYSTEM_NAMES = [
  // Hidden, as most tools' are (.snapshot, .zfs, .Trash-1000, .stversions, .dropbox.cache), and Office's locks
  /\..*|~\$.*/,
  // Synology, QNAP, ASUSTOR, TerraMaster, UGREEN, NetApp, and Windows' Previous Versions
  /[#@~_$](recycled?([ ._-]?bin)?|(recently-)?snapshots?)|@(eaDir|tmp|sharebin|sharesnap|__thumb|thumbnails?|Transcode|Syno.*|GMT-.*)/,
  // Buffalo, Western Digital, Netgear, Zyxel, Samba, Netatalk, Linux, Nextcloud
  /trashbox|(Network )?Recycle[ ._-]?Bin( ?\d)?|Network Trash Folder|Temporary Items|lost\+found|files_(trashbin|versions)/,
  // Windows and Android
  /RECYCLER|System Volume Information|DfsrPrivate|FileHistory|FOUND\.\d{3}|LOST\.DIR|(eh)?thumbs\.db|desktop\.ini|Geri Dönüşüm Kutusu/,
  // macOS
  /__MACOSX|Icon\r|Backups\.backupdb|.*\.photoslibrary/,
  // Sync tools' spare copies, and photo programs' previews
  /_gsdata_|SyncArchive|SyncTrash|.*\.sync-conflict-\d.*|.*\.(ffs_tmp|lrdata)|_?thumbs|thumbnails|_vti_cnf|CaptureOne/,
];
const SYSTEM_NAME = new RegExp(`^(${SYSTEM_NAMES.map(({ source }) => source).join('|')})$`, 'is');

/** Any other name may hide a photo, so the decoder gets to try it. */
const OTHER_KIND =
  /\.(txt|md|rtf|log|csv|tsv|json|xml|html?|ini|db|pdf|docx?|xls[xm]?|pptx?|od[tsp]|zip|rar|7z|mp4|mov|avi|aae|xmp|lnk|url|onnx)$/i;

const EXTENSION = /\.[a-z][a-z\d]{1,4}$/i;

/** What a system or a sync tool adds to the name of a second copy. */
const COPY_MARKS = [
  // Windows and macOS, in the languages of most tanneries
  /^Copy (\(\d+\) )?of /,
  /\s([-–—]\s)?(copy|kopya(sı)?|kopie|copie|c[oó]pia|копия|副本|複製|コピー|복사본)( \d+| ?\(\d+\))?$/,
  // Dropbox, Nextcloud, Seafile and Google Drive: (Office's conflicted copy 2026-12-24)
  /\s*[([][^()[\]]*(confli[ct]|konflikt|çakış|конфликт|冲突)[^()[\]]*[)\]]$/,
  // ownCloud and Synology Drive
  /[ _]conflict-\d[\d-]*$|_[^_]+_\p{L}{3}-\d[\d-]*_\p{L}*conflict(_\d+)?$/u,
  // OneDrive adds the name of the computer
  /-((DESKTOP|LAPTOP)-[A-Z\d]{4,8}|\p{L}{3,}-PC|([\p{L}’']+[ -])?(MacBook([ -](Pro|Air))?|iMac))(-\d+)?$/u,
];
const COPY_MARK = new RegExp(COPY_MARKS.map(({ source }) => source).join('|'), 'iu');
const COPY_NUMBER = /\s*\(\d{1,3}\)$/;

/** The number of a photo. A longer one counts only after a code with a number of its own: XY_001 is a code. */
const NUMBER = /(?<=.)_\d{1,2}$|(?<=\d.*)_(\d{3}|0\d{3})$|(?<=\d) \d{1,2}$/;

// These are matched against a `codeKey`, which has capitals and no spaces.
const CAMERA_NAME =
  /^(\d{0,2}|\d{8}.*|(19|20)\d\d-\d\d-\d\d.*|[\dA-F-]{32,}|P\d{7}|_?(IMG|IMAGE|IMAG|MG|MVIMG|DSC[FN]?|DCIM|PXL|PIC|PICT|PICTURE|PHOTO|FOTO|FOTOĞRAF|RESIM|GÖRÜNTÜ|SCAN|TARAMA|WIN|WHATSAPP\p{L}*|SCREENSHOT|UNTITLED|ADSIZ)([-_]?E?\d.*|-WA.*)?)$/u;
const SET_ASIDE_WORDS = `REJECT(S|ED)?|OLD|BAD|TRASH|DELETED?|DISCARD(ED)?|UNUSED|UNSORTED|BACKUPS?|BAK|ARCHIVED?|SPARES?|
  COPIES|DUPLICATES?|TEMP|TMP|BLURRY|BLURRED|DONOTUSE|NEWFOLDER|UNTITLEDFOLDER|ESKI(LER)?|RET|RED+EDILEN(LER)?|HATALI(LAR)?|
  IPTAL|YEDEK(LER)?|AR[ŞS]IV|[ÇC][ÖO]P|SILIN(EN|ECEK)(LER)?|KULLANILMAYAN(LAR)?|KOPYALAR|GE[ÇC]ICI|BULANIK|YENIKLAS[ÖO]R`;
/** Such words, with numbers or a word for photos. "Old Bark" has another word, and may be a leather. */
const SET_ASIDE = new RegExp(
  `^[^\\p{L}]*((${SET_ASIDE_WORDS.replace(/\s/g, '')})[^\\p{L}]*){1,3}((PHOTO|PICTURE|IMAGE|FILE|ONE)S?|(FOTO|FOTO[ĞG]RAF|RESIM|DOSYA)(LAR|LER)?)?[^\\p{L}]*$`,
  'u',
);
/** Three capitals and a number, as in RET-01, are a code even when they spell such a word. */
const SHORT_CODE = /^\p{Lu}{3}[-_]?\d{1,3}$/u;
const VIEWS_AND_COLOURS = `FRONT|BACK|SIDE|TOP|BOTTOM|LEFT|RIGHT|MIDDLE|CENT(ER|RE)|EDGE|NEAR|FAR|CLOSE(-?UP)?|DETAIL|MACRO|ZOOM|
  FLASH|HIDE|SAMPLE|SWATCH|NECK|BELLY|ÖN|ARKA|YAN|ÜST|ALT|SOL|SAĞ|ORTA|YAKIN|UZAK|DETAY|DERI|NUMUNE|
  BLACK|WHITE|GR[AE]Y|BROWN|TAN|BEIGE|CREAM|SAND|CAMEL|COGNAC|RED|BURGUNDY|PINK|ORANGE|YELLOW|GREEN|OLIVE|BLUE|NAVY|PURPLE|
  SIYAH|BEYAZ|GRI|KAHVE(RENGI)?|TABA|BEJ|KREM|KUM|VIZON|KIRMIZI|BORDO|PEMBE|TURUNCU|SARI|YEŞIL|HAKI|MAVI|LACIVERT|MOR`;
const VIEW_OR_COLOUR = new RegExp(
  `^(\\p{L}|(DARK|LIGHT|KOYU|AÇIK)?[-_]?(${VIEWS_AND_COLOURS.replace(/\s/g, '')}))[-_\\d]*$`,
  'u',
);
const COVER = /^(_THUMBNAIL|COVER|FOLDER|LOGO|KAPAK)$/;

export function isSystemName(name: string): boolean {
  return SYSTEM_NAME.test(name.normalize('NFC'));
}

export function isNamedAsPhoto(path: string): boolean {
  return !OTHER_KIND.test(path);
}

/** A spreadsheet, which may list the patterns. */
export function isNamedAsSheet(path: string): boolean {
  return /\.(xlsx?|xlsm|ods|csv|tsv)$/i.test(path);
}

export function stemOf(name: string): string {
  return name.replace(EXTENSION, '');
}

/** Not `toLowerCase` alone: a Turkish keyboard or system writes _THUMBNAİL and _thumbnaıl. */
export function isThumbnail(name: string, afterCode = false): boolean {
  return (afterCode ? /_THUMBNAIL$/ : /^_THUMBNAIL$/).test(codeKey(name).replace(/\.[^.]*$/, ''));
}

/** A picture of a folder, rather than of a hide. */
export function isCover(name: string): boolean {
  return COVER.test(codeKey(stemOf(name)));
}

/** A folder of photos that someone did not want, such as `rejected`. */
export function isSetAside(folder: string): boolean {
  return SET_ASIDE.test(codeKey(folder)) && !SHORT_CODE.test(folder);
}

/** AB-1_old beside AB-1. Alone it may be a code. */
export function isSpareOf(name: string, isCode: (code: string) => boolean): boolean {
  return [...name.matchAll(/[-_ (]/g)].some(
    ({ index }) => isCode(name.slice(0, index)) && isSetAside(name.slice(index)),
  );
}

/** `front`, `Black` or `b`: it tells one photo of a pattern from another, and names no pattern. */
export function describesPhoto(name: string): boolean {
  return VIEW_OR_COLOUR.test(codeKey(name));
}

/** IMG_0412, a date or a count: nobody chose it. */
export function isCameraName(name: string): boolean {
  return CAMERA_NAME.test(codeKey(name));
}

/** A few capitals and a number, as in XY-001. Words can be codes too, but so can they be colours. */
export function looksLikeCode(name: string): boolean {
  return /^\p{Lu}{1,5}[-_.]?\p{Lu}{0,3}[-_.]?\d|^\p{Lu}{1,3} \d/u.test(name) && !isCameraName(name);
}

function without(marks: RegExp[], name: string): string {
  const shorter = marks.reduce((rest, mark) => rest.replace(mark, ''), name);
  return shorter === name || shorter === '' ? name : without(marks, shorter);
}

/** A bare number stays, as in "Nappa (2)": someone may have named a second pattern so. */
export function codeOfFolder(folder: string): string {
  return without([COPY_MARK], cleanCode(folder));
}

/** A file's name as a person gave it. */
export function givenName(name: string): string {
  return without([COPY_MARK, COPY_NUMBER], cleanCode(stemOf(name)));
}

/** The code in each of these file names. They are read together: beside AB_1_2, AB_1 is a code. */
export function codesInNames(names: string[]): string[] {
  const stems = names.map((name) => {
    const stem = givenName(name);
    return isThumbnail(name, true) ? { code: stem.slice(0, stem.lastIndexOf('_')) } : { stem };
  });
  const shortened = new Set(
    stems.flatMap(({ stem }) => (stem && NUMBER.test(stem) ? codeKey(stem.replace(NUMBER, '')) : [])),
  );
  return stems.map(({ code, stem = '' }) =>
    cleanCode(code ?? (shortened.has(codeKey(stem)) ? stem : stem.replace(NUMBER, ''))),
  );
}
