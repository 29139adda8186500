import { defineProblems } from '../common/define-problems';

export default defineProblems<'mixed-models'>({
  en: { 'mixed-models': () => 'The model changed while this was running. Take the photo again.' },
  tr: { 'mixed-models': () => 'Bu işlem sürerken model değişti. Fotoğrafı yeniden çekin.' },
});
