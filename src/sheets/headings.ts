// What a column holds, guessed from its heading in English or Turkish.
import { plainWords } from './words';

const SHARED_ROLES = ['pattern', 'colour', 'colourName'] as const;

/** A `field` is kept under its own heading: with the pattern, or with the order's line for the results. */
export const ROLES = {
  patterns: [...SHARED_ROLES, 'name', 'notes', 'field', 'ignore'],
  orders: ['number', ...SHARED_ROLES, 'quantity', 'due', 'ticket', 'status', 'field', 'ignore'],
} as const;

export type SheetKind = keyof typeof ROLES;
export type Role = (typeof ROLES)[SheetKind][number];

const list = (words: string): string[] => words.split(', ');
const joined = (subjects: string[], endings: string[]): string[] =>
  subjects.flatMap((subject) => endings.flatMap((ending) => [subject + ending, ending + subject]));

const PATTERN = list('pattern, desen');
/** Other words for it. Alone as a heading, they yield to any column of codes. */
const ARTICLE = list(
  'article, artikel, art, design, item, product, urun, grain, emboss, leather, deri, material, malzeme, style, model',
);
const ANY_PATTERN = [...PATTERN, ...ARTICLE, 'stock', 'stok'];
const COLOUR = list('colour, color, renk, shade, col, dye');
const ORDER = list(
  'order, siparis, work order, is emri, production order, uretim emri, sales order, purchase order, po, so, wo, job, sip, emir',
);
const CODE = list('code, kodu, kod, no, number, numarasi, nr, num, id, ref, reference');
const NAME = list('name, adi, ad, ismi, isim, description, desc, aciklamasi, aciklama, tanimi, tanim');
const AMOUNT = list('quantity, qty, adet, adedi, miktar, miktari, pieces, pcs');

/** For each role its headings, the surest first. Roles choose their columns in this order. */
const HEADINGS: [Role, string[]][] = [
  ['number', [...joined(ORDER, CODE), ...ORDER]],
  [
    'pattern',
    [
      ...joined(PATTERN, CODE),
      ...list('code, kod, kodu'),
      ...PATTERN,
      ...joined(ANY_PATTERN, CODE),
      ...ARTICLE,
      'sku',
    ],
  ],
  ['name', [...joined(ANY_PATTERN, NAME), ...NAME.slice(0, 5), ...PATTERN, ...NAME, ...ARTICLE.slice(0, 7)]],
  ['colour', [...joined(COLOUR, CODE), ...COLOUR, ...list('colours, colors, renkler, rengi')]],
  ['colourName', [...joined(COLOUR, NAME), ...COLOUR]],
  ['notes', list('notes, note, not, notlar, remarks, remark, comments, comment, aciklama')],
  [
    'quantity',
    [
      ...joined(list('order, ordered, siparis, planned, planlanan, parca'), AMOUNT),
      ...AMOUNT,
      'parca sayisi',
    ],
  ],
  [
    'due',
    list(
      'due, due date, termin, termin tarihi, delivery date, teslim tarihi, teslimat tarihi, deadline, delivery, teslim, ship date, sevk tarihi, required date',
    ),
  ],
  ['ticket', [...joined(list('barcode, barkod, ticket, fis'), ['', ...CODE]), 'refakat karti']],
  ['status', list('status, durum, durumu, order status, siparis durumu, state')],
];

const RANKS = HEADINGS.map(([role, headings]) => {
  const ranks = headings.map((heading, rank) => [heading.replaceAll(' ', ''), rank] as const);
  return { role, rankOf: new Map(ranks.reverse()) };
});

/** The app counts pieces, so an area, a length or a weight is not its quantity. */
const OTHER_UNIT = /\b(m2|dm2|ft2|sqm|sq ?ft|sf|desi|ayak|kg|m|mt|metre)\b/;

/** The whole heading, then without its brackets, then each half of one in two languages. */
function keysOf(heading: string): string[] {
  const short = heading.slice(0, 100);
  const forms = [short, short.replace(/[([].*?[)\]]/g, ''), ...short.split(/[/\n]/)];
  return forms.map((form) => plainWords(form).replaceAll(' ', ''));
}

/** A role for each heading, of either kind of sheet. No role is given twice. */
export function guessRoles(headings: string[]): Role[] {
  const keys = headings.map(keysOf);
  const roles = headings.map((heading): Role => (heading ? 'field' : 'ignore'));
  for (const { role, rankOf } of RANKS) {
    const ranks = keys.map((forms, column) => {
      const isOtherUnit = role === 'quantity' && OTHER_UNIT.test(plainWords(headings[column]!));
      if (roles[column] !== 'field' || isOtherUnit) return Infinity;
      return Math.min(...forms.map((form) => rankOf.get(form) ?? Infinity));
    });
    const best = Math.min(...ranks);
    if (best < Infinity) roles[ranks.indexOf(best)] = role;
  }
  return roles;
}

/** How much a row looks like the headings. */
export function countRoles(texts: string[]): number {
  return guessRoles(texts.slice(0, 200)).filter((role) => role !== 'field' && role !== 'ignore').length;
}
