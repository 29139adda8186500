import { formatNumber } from '../../i18n/format';
import { defineMessages, plural } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    patterns: 'Patterns',
    patternCount: (count: number) => plural(count, 'pattern'),
    photoCount: (count: number) => (count === 0 ? 'No photos yet' : plural(count, 'photo')),
    generated: 'Generated',
    search: 'Search patterns',
    searchHint: 'Code, name or note',
    nothingFound: (query: string) => `No pattern fits “${query}”.`,
    noOthers: 'There is no pattern to choose.',
    showMore: 'Show more',
  },
  tr: {
    patterns: 'Desenler',
    patternCount: (count) => `${formatNumber(count)} desen`,
    photoCount: (count) => (count === 0 ? 'Fotoğraf yok' : `${formatNumber(count)} fotoğraf`),
    generated: 'Yapay',
    search: 'Desen ara',
    searchHint: 'Kod, ad ya da not',
    nothingFound: (query) => `“${query}” ile eşleşen desen yok.`,
    noOthers: 'Seçilebilecek desen yok.',
    showMore: 'Daha fazla göster',
  },
});
