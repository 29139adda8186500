import { defineMessages } from '../../i18n/messages';

export const text = defineMessages({
  en: {
    title: 'Compare',
    compare: 'Compare the grain',
    candidates: 'Pattern to compare with',
    inColour: 'Show colour',
    itIs: (code: string) => `It is ${code}`,
    noneOfThese: 'None of these',
    onlySmall: 'This device has only a small picture of this pattern. Its scale may differ.',
  },
  tr: {
    title: 'Karşılaştır',
    compare: 'Dokuyu karşılaştır',
    candidates: 'Karşılaştırılacak desen',
    inColour: 'Renkli göster',
    itIs: (code) => `Bu ${code}`,
    noneOfThese: 'Hiçbiri',
    onlySmall: 'Bu cihazda bu desenin yalnızca küçük bir resmi var. Ölçeği farklı olabilir.',
  },
});
