import { defineProblems } from '../common/define-problems';

export default defineProblems<'demo-unavailable'>({
  en: { 'demo-unavailable': () => 'The demo is not on this device yet. Connect once and try again.' },
  tr: { 'demo-unavailable': () => 'Demo henüz bu cihazda yok. Bir kez bağlanıp yeniden deneyin.' },
});
